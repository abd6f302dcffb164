package vigil.dsp.filter;

import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** A filter without delay. Any thread may use it. */
@FunctionalInterface
public interface Filter {
    /** Filters unbroken signal, which holds no NaN. */
    double[] apply(double[] signal);

    /** Filters each run between NaNs on its own; the NaNs stay. */
    default float[] apply(float[] row) {
        float[] filtered = row.clone();
        applyInPlace(filtered);
        return filtered;
    }

    default Recording apply(Recording recording) {
        return recording.map(this::apply);
    }

    /** As {@link #apply(float[])}, for a row that the caller owns. */
    default void applyInPlace(float[] row) {
        for (Span run : Runs.finite(row)) {
            applyInPlace(row, run);
        }
    }

    /** Replaces one unbroken part of a row by its filtered values. */
    default void applyInPlace(float[] row, Span part) {
        Runs.narrow(apply(Runs.widen(row, part, 0)), 0, row, part);
    }
}
