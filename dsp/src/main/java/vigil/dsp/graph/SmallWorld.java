package vigil.dsp.graph;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Compares graphs with random ones that have as many nodes and edges, placed uniformly. Graphs of one size share their
 * random ones, which depend only on the seed. Any thread may use it.
 */
public final class SmallWorld {
    private record Size(int nodes, int edges) {}

    private final int randomGraphs;
    private final long seed;
    private final Map<Size, Double> chanceRatios = new ConcurrentHashMap<>();

    public SmallWorld(int randomGraphs, long seed) {
        this.randomGraphs = randomGraphs;
        this.seed = seed;
    }

    /** (C / C_random) / (L / L_random), of clustering C and path length L. Not finite when C_random is 0. */
    public double index(Digraph graph) {
        double chance = chanceRatios.computeIfAbsent(new Size(graph.nodes(), graph.edges()), this::chanceRatio);
        return graph.clustering() / graph.pathLength() / chance;
    }

    private double chanceRatio(Size size) {
        SplittableRandom random = new SplittableRandom(seed);
        double clustering = 0;
        double pathLength = 0;
        for (int i = 0; i < randomGraphs; i++) {
            Digraph other = Digraph.random(size.nodes(), size.edges(), random);
            clustering += other.clustering();
            pathLength += other.pathLength();
        }
        return clustering / pathLength;
    }
}
