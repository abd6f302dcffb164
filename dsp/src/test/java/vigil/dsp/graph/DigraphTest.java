package vigil.dsp.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.Test;

class DigraphTest {
    private static final Set<Integer> EDGES = Set.of(12, 21, 23, 31, 14, 34, 45, 53, 56, 46);
    private static final Digraph SIX_NODES = Digraph.of(6, (from, to) -> EDGES.contains(10 * (from + 1) + to + 1));

    @Test
    void workedExampleHasItsKnownIndices() {
        assertThat(SIX_NODES.density()).isCloseTo(1 / 3.0, within(1e-12));
        assertThat(SIX_NODES.globalEfficiency()).isCloseTo(0.552778, within(1e-6));
        assertThat(SIX_NODES.localEfficiency()).isCloseTo(0.428241, within(1e-6));
        assertThat(SIX_NODES.clustering()).isCloseTo(0.369444, within(1e-6));
        assertThat(SIX_NODES.pathLength()).isCloseTo(1.84, within(1e-12));
        assertThat(SIX_NODES.joinedPairs()).isEqualTo(25);
        assertThat(new SmallWorld(20_000, 1).index(SIX_NODES)).isCloseTo(1.16, within(0.015));
    }

    @Test
    void completeGraphOfTheLargestSizeScoresOneThroughout() {
        Digraph complete = Digraph.of(32, (from, to) -> true);
        assertThat(new double[] {
                    complete.globalEfficiency(),
                    complete.localEfficiency(),
                    complete.clustering(),
                    complete.pathLength(),
                    new SmallWorld(3, 1).index(complete)
                })
                .containsOnly(new double[] {1}, within(1e-12));
    }

    @Test
    void graphWithoutEdgesHasNoPathLength() {
        Digraph empty = Digraph.of(5, (from, to) -> false);
        assertThat(empty.pathLength()).isNaN();
        assertThat(empty.globalEfficiency()).isZero();
    }
}
