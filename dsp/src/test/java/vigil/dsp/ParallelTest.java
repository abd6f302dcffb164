package vigil.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final List<Integer> done = new CopyOnWriteArrayList<>();

    @Test
    void queuedTasksEachRunOnce() {
        Parallel.queued(5, 3, done::add);

        assertThat(done).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void oneWorkerTakesThemInOrder() {
        Parallel.queued(5, 1, done::add);

        assertThat(done).containsExactly(0, 1, 2, 3, 4);
    }
}
