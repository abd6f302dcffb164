package vigil.benchmarks.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import vigil.dsp.filter.Biquad;
import vigil.dsp.fixed.LiveFilter;

/** Times the live chain on a minute of 32 channels at 1 kHz, frame by frame as the recorder runs it. */
final class FilterSpeed {
    private static final int CHANNELS = 32;
    private static final int RATE_HZ = 1000;
    private static final int FRAMES = 60 * RATE_HZ;
    private static final int MAINS_HZ = 50;
    private static final int WARM_UP_REPEATS = 20;

    private FilterSpeed() {}

    /** Takes a file to write the sections to, for the rival, and the number of repeats. Prints each one's seconds. */
    public static void main(String[] args) throws IOException {
        LiveFilter chain = new LiveFilter(CHANNELS, RATE_HZ, MAINS_HZ);
        List<String> sections = Stream.concat(
                        chain.sectionsAtInputRate().stream().map(section -> row(1, section)),
                        chain.sectionsAtOutputRate().stream().map(section -> row(chain.decimation(), section)))
                .toList();
        Files.write(Path.of(args[0]), sections);
        int[] counts = new Random(1).ints(CHANNELS * FRAMES, -5000, 5000).toArray();
        long checksum = 0;
        for (int repeat = -WARM_UP_REPEATS; repeat < Integer.parseInt(args[1]); repeat++) {
            long start = System.nanoTime();
            checksum += filter(counts);
            if (repeat >= 0) {
                System.out.println((System.nanoTime() - start) / 1e9);
            }
        }
        System.err.println("checksum " + checksum); // used, so that the compiler cannot drop the work
    }

    private static String row(int step, Biquad s) {
        return step + " " + s.b0() + " " + s.b1() + " " + s.b2() + " 1 " + s.a1() + " " + s.a2();
    }

    private static long filter(int[] counts) {
        LiveFilter filter = new LiveFilter(CHANNELS, RATE_HZ, MAINS_HZ);
        int[] filtered = new int[CHANNELS];
        long sum = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            if (filter.accept(frame, counts, frame * CHANNELS, filtered)) {
                sum += filtered[frame % CHANNELS];
            }
        }
        return sum;
    }
}
