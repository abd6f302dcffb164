package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded draws of epochs, each without replacement: a repeated epoch would make the threshold too lenient. */
final class Draws {
    /** The count of Toppi et al. */
    static final int EPOCHS = 100;

    private static final int REPEATS = 20;

    private final int available;
    private final int[] first;
    private final List<int[]> repeats;

    Draws(int available, long seed) {
        this.available = available;
        SplittableRandom random = new SplittableRandom(seed);
        first = draw(Math.min(EPOCHS, available), random);
        // A repeat leaves out a third at least, or the repeats of a short recording would all be the same.
        int size = Math.min(EPOCHS, 2 * available / 3);
        repeats = Stream.generate(() -> draw(size, random)).limit(REPEATS).toList();
    }

    /** The draw that the published indices are read from. */
    int[] first() {
        return first;
    }

    List<int[]> repeats() {
        return repeats;
    }

    int[] all() {
        return IntStream.range(0, available).toArray();
    }

    /**
     * Turns a smooth statistic's standard deviation over the repeats into that of its value from all epochs, as the
     * delete-d jackknife does. Counts of links need no such factor: each flips at its threshold on the slightest change.
     */
    double jackknifeFactor() {
        double size = repeats.get(0).length;
        return Math.sqrt(size / (available - size));
    }

    private int[] draw(int size, SplittableRandom random) {
        int[] order = all();
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i, available);
            int picked = order[other];
            order[other] = order[i];
            order[i] = picked;
        }
        Arrays.sort(order, 0, size);
        return Arrays.copyOf(order, size);
    }
}
