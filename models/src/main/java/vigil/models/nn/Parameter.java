package vigil.models.nn;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Trainable numbers and their gradient. Both arrays are changed in place.
 *
 * @param constraint moves the values back into their allowed set after each step
 */
public record Parameter(String name, float[] values, float[] gradient, Consumer<float[]> constraint) {
    public static Parameter of(String name, float[] values) {
        return new Parameter(name, values, new float[values.length], unconstrained -> {});
    }

    public static Parameter filled(String name, int size, float value) {
        float[] values = new float[size];
        Arrays.fill(values, value);
        return of(name, values);
    }

    public static Parameter uniform(String name, int size, double bound, RandomGenerator random) {
        float[] values = new float[size];
        for (int i = 0; i < size; i++) {
            values[i] = (float) (bound * (2 * random.nextDouble() - 1));
        }
        return of(name, values);
    }

    /** The constraint holds from the start. */
    public Parameter constrained(Consumer<float[]> rule) {
        rule.accept(values);
        return new Parameter(name, values, gradient, rule);
    }

    /** Holds the Euclidean length of each row to a limit. */
    public Parameter withMaxNorm(int rowLength, double limit) {
        return constrained(rows -> {
            for (int start = 0; start < rows.length; start += rowLength) {
                double norm = Math.sqrt(Vectors.dot(rows, start, rows, start, rowLength));
                for (int i = start; norm > limit && i < start + rowLength; i++) {
                    rows[i] *= (float) (limit / norm);
                }
            }
        });
    }
}
