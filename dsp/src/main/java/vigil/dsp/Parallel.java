package vigil.dsp;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Loops over all cores. Results repeat on any number of cores as long as each index writes only its own slot and draws
 * from its own seed; sum the slots afterwards, in order.
 */
public final class Parallel {
    private Parallel() {}

    public static void forEach(int count, IntConsumer task) {
        indices(count).forEach(task);
    }

    /** Returns the results in index order. */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        return indices(count).mapToObj(task).toList();
    }

    /** For long tasks of unequal length: each of at most so many workers takes the next index when it is free. */
    public static void queued(int count, int mostWorkers, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        forEach(Math.min(mostWorkers, Runtime.getRuntime().availableProcessors()), worker -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(i);
            }
        });
    }

    private static IntStream indices(int count) {
        IntStream indices = IntStream.range(0, count);
        return count > 1 && Runtime.getRuntime().availableProcessors() > 1 ? indices.parallel() : indices;
    }
}
