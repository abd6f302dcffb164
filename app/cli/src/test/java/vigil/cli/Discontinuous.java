package vigil.cli;

import java.util.stream.Stream;
import vigil.dsp.signal.Recording;

/** A discontinuous background, made of a continuous one. */
public final class Discontinuous {
    private Discontinuous() {}

    /** All but flat for the last 4 s of every 10. */
    public static Recording of(Recording continuous) {
        float[][] rows = Stream.of(continuous.data()).map(float[]::clone).toArray(float[][]::new);
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= i / continuous.rateHz() % 10 < 6 ? 1 : 0.03f;
            }
        }
        return new Recording(continuous.info(), rows);
    }
}
