package vigil.dsp.graph;

import java.util.SplittableRandom;

/** A directed graph of up to 32 nodes without loops or weights. A node's neighbours are the bits of one int. */
public final class Digraph {
    private final int[] successors;
    private final int[] predecessors;

    /** Says whether there is an edge; it is never asked about a loop. */
    @FunctionalInterface
    public interface Edges {
        boolean has(int from, int to);
    }

    /** Sums over the ordered pairs of nodes that a path joins. */
    private record Paths(int pairs, int lengths, double inverseLengths) {}

    private Digraph(int nodes) {
        if (nodes < 2 || nodes > Integer.SIZE) {
            throw new IllegalArgumentException("a graph has 2 to 32 nodes, got " + nodes);
        }
        successors = new int[nodes];
        predecessors = new int[nodes];
    }

    public static Digraph of(int nodes, Edges edges) {
        Digraph graph = new Digraph(nodes);
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (from != to && edges.has(from, to)) {
                    graph.add(from, to);
                }
            }
        }
        return graph;
    }

    /** Every placement of that many edges is equally likely. */
    static Digraph random(int nodes, int edges, SplittableRandom random) {
        Digraph graph = new Digraph(nodes);
        int placed = 0;
        while (placed < edges) {
            // Each half of one draw is scaled to a node. A loop or an edge that is there adds nothing, without a
            // branch.
            long bits = random.nextLong();
            int from = (int) (((bits >>> 32) * nodes) >>> 32);
            int to = (int) (((bits & 0xffffffffL) * nodes) >>> 32);
            int added = 1 << to & ~(graph.successors[from] | 1 << from);
            graph.successors[from] |= added;
            graph.predecessors[to] |= (added >>> to) << from;
            placed += added >>> to;
        }
        return graph;
    }

    public int nodes() {
        return successors.length;
    }

    public int edges() {
        int edges = 0;
        for (int targets : successors) {
            edges += Integer.bitCount(targets);
        }
        return edges;
    }

    public double density() {
        return edges() / (nodes() * (nodes() - 1.0));
    }

    /** The mean inverse distance; a pair that no path joins counts as 0. */
    public double globalEfficiency() {
        return efficiency(everyNode());
    }

    /** The mean, over nodes, of the global efficiency among a node's neighbours without the node itself. */
    public double localEfficiency() {
        double sum = 0;
        for (int node = 0; node < nodes(); node++) {
            sum += efficiency(successors[node] | predecessors[node]);
        }
        return sum / nodes();
    }

    /** The mean distance over the pairs that a path joins; NaN without edges. */
    public double pathLength() {
        Paths paths = paths(everyNode());
        return (double) paths.lengths() / paths.pairs();
    }

    /** How many ordered pairs a path joins. A fragmented graph can have a short path length, so read the two together. */
    public int joinedPairs() {
        return paths(everyNode()).pairs();
    }

    /** The mean share of possible triangles that a node closes, in any direction (Fagiolo 2007). */
    public double clustering() {
        double sum = 0;
        for (int node = 0; node < nodes(); node++) {
            int out = successors[node];
            int in = predecessors[node];
            int degree = Integer.bitCount(out) + Integer.bitCount(in);
            int possible = degree * (degree - 1) - 2 * Integer.bitCount(out & in);
            if (possible > 0) {
                sum += (double) (edgesInto(out, in, out) + edgesInto(out, in, in)) / possible;
            }
        }
        return sum / nodes();
    }

    /** Counts the edges from the sources into {@code out}, and again into {@code in}. */
    private int edgesInto(int out, int in, int sources) {
        int count = 0;
        for (int rest = sources; rest != 0; rest &= rest - 1) {
            int targets = successors[Integer.numberOfTrailingZeros(rest)];
            count += Integer.bitCount(targets & out) + Integer.bitCount(targets & in);
        }
        return count;
    }

    private double efficiency(int members) {
        int size = Integer.bitCount(members);
        return size < 2 ? 0 : paths(members).inverseLengths() / (size * (size - 1));
    }

    /** Searches breadth first from each member, through members only. */
    private Paths paths(int members) {
        int pairs = 0;
        int lengths = 0;
        double inverseLengths = 0;
        for (int starts = members; starts != 0; starts &= starts - 1) {
            int frontier = Integer.lowestOneBit(starts);
            int unseen = members & ~frontier;
            for (int distance = 1; frontier != 0 && unseen != 0; distance++) {
                frontier = successorsOf(frontier) & unseen;
                unseen &= ~frontier;
                int reached = Integer.bitCount(frontier);
                pairs += reached;
                lengths += reached * distance;
                inverseLengths += (double) reached / distance;
            }
        }
        return new Paths(pairs, lengths, inverseLengths);
    }

    private int successorsOf(int sources) {
        int targets = 0;
        for (int rest = sources; rest != 0; rest &= rest - 1) {
            targets |= successors[Integer.numberOfTrailingZeros(rest)];
        }
        return targets;
    }

    private int everyNode() {
        return -1 >>> (Integer.SIZE - nodes());
    }

    private void add(int from, int to) {
        successors[from] |= 1 << to;
        predecessors[to] |= 1 << from;
    }
}
