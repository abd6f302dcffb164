package vigil.dsp.erp;

import java.util.stream.IntStream;

/** The average of one channel's epochs of one kind, in µV, every 4 ms from −48 to 600 ms. */
public final class Waveform {
    static final double STEP_SECONDS = 0.004;
    static final int BASELINE_POINTS = 12;
    static final int POINTS = BASELINE_POINTS + 151;

    private final double[] sums = new double[POINTS];
    private final double[] squares = new double[POINTS];
    private int count;

    Waveform() {}

    /** The time of each point from the stimulus. */
    public static double[] seconds() {
        return IntStream.range(0, POINTS).mapToDouble(Waveform::seconds).toArray();
    }

    static double seconds(int point) {
        return Math.round(1000 * STEP_SECONDS * (point - BASELINE_POINTS)) / 1000.0;
    }

    void add(float[] epoch) {
        for (int i = 0; i < POINTS; i++) {
            sums[i] += epoch[i];
            squares[i] += (double) epoch[i] * epoch[i];
        }
        count++;
    }

    public int count() {
        return count;
    }

    /** NaN without epochs. */
    public double[] mean() {
        return IntStream.range(0, POINTS).mapToDouble(i -> sums[i] / count).toArray();
    }

    /** Of the mean; NaN with fewer than two epochs. */
    public double[] standardError() {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> Math.sqrt(Math.max(0, squares[i] - sums[i] * sums[i] / count) / (count - 1) / count))
                .toArray();
    }
}
