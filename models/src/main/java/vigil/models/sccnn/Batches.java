package vigil.models.sccnn;

import java.util.Arrays;
import vigil.dsp.math.Rows;

/** Copies and sums of batches. */
final class Batches {
    private Batches() {}

    static float[][] copy(float[][] batch) {
        return Arrays.stream(batch).map(float[]::clone).toArray(float[][]::new);
    }

    static void add(float[][] sum, float[][] term) {
        for (int example = 0; example < sum.length; example++) {
            Rows.addScaled(sum[example], 1, term[example], 0, sum[example].length);
        }
    }
}
