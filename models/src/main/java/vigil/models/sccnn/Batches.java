package vigil.models.sccnn;

import java.util.Arrays;

/** Sums of examples and of batches. */
final class Batches {
    private Batches() {}

    static float[][] copy(float[][] batch) {
        return Arrays.stream(batch).map(float[]::clone).toArray(float[][]::new);
    }

    static void add(float[][] sum, float[][] term) {
        for (int example = 0; example < sum.length; example++) {
            add(sum[example], term[example]);
        }
    }

    static void add(float[] sum, float[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += term[i];
        }
    }
}
