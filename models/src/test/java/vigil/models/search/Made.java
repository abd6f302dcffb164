package vigil.models.search;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Cases with known answers. */
public final class Made {
    private Made() {}

    /** Classes in turn, and standard normal markers of which the first three rise by the shift from class to class. */
    public static Cases cases(int patients, int classes, int markers, double shift, long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[patients][markers];
        int[] labels =
                IntStream.range(0, patients).map(patient -> patient % classes).toArray();
        for (int patient = 0; patient < patients; patient++) {
            int label = labels[patient];
            Arrays.setAll(rows[patient], marker -> random.nextGaussian() + (marker < 3 ? shift * label : 0));
        }
        return new Cases(rows, labels, IntStream.range(0, patients).toArray());
    }
}
