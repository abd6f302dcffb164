package vigil.dsp.graph;

import java.util.SplittableRandom;

/** Compares a graph with random ones that have as many nodes and edges, placed uniformly. */
public final class SmallWorld {
    private SmallWorld() {}

    /** (C / C_random) / (L / L_random), of clustering C and path length L. Not finite when C_random is 0. */
    public static double index(Digraph graph, int randomGraphs, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int edges = graph.edges();
        double clustering = 0;
        double pathLength = 0;
        for (int i = 0; i < randomGraphs; i++) {
            Digraph other = Digraph.random(graph.nodes(), edges, random);
            clustering += other.clustering();
            pathLength += other.pathLength();
        }
        return (graph.clustering() / clustering) / (graph.pathLength() / pathLength);
    }
}
