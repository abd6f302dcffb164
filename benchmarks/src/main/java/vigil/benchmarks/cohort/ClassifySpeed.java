package vigil.benchmarks.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import vigil.models.search.HeldOut;

/** Times one nested triplet search, without permutations and on one thread, on a cohort with three shifted markers. */
final class ClassifySpeed {
    private static final double SHIFT = 1;
    private static final int WARM_UP_REPEATS = 200;

    private ClassifySpeed() {}

    /** Takes a file to write the table to, for the rival, and the number of repeats. Prints each one's seconds. */
    public static void main(String[] args) throws IOException {
        MadeCohort cohort = MadeCohort.of(SHIFT, 0);
        Files.writeString(Path.of(args[0]), cohort.csv());
        String found = "";
        for (int repeat = -WARM_UP_REPEATS; repeat < Integer.parseInt(args[1]); repeat++) {
            long start = System.nanoTime();
            HeldOut nested = cohort.nested();
            if (repeat >= 0) {
                System.out.println((System.nanoTime() - start) / 1e9);
            }
            found = "balanced accuracy " + nested.balancedAccuracy() + ", AUC " + nested.auc();
        }
        System.err.println(found);
    }
}
