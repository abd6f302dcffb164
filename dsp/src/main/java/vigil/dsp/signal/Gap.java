package vigil.dsp.signal;

import java.util.Arrays;

/** A stretch in which no channel has signal, and why, in plain words. */
public record Gap(Span span, String reason) {
    /** Writes NaN over its samples, as far as the row reaches. */
    public void blank(float[] row) {
        Arrays.fill(row, Math.min(span.from(), row.length), Math.min(span.to(), row.length), Float.NaN);
    }
}
