package vigil.models.patterns;

import static vigil.models.patterns.Trace.RATE_HZ;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/** The sharpest moments of a trace, read as if they were a train of discharges. */
final class Discharges {
    /** A pattern needs six cycles. */
    private static final int FEWEST = 6;

    private static final int APART = RATE_HZ / 4;
    private static final int REACH = RATE_HZ / 4;
    private static final int SLACK = 3;

    private final int[] peaks;
    private final int[] clearest;
    private final double prominence;
    private final float[] typical = new float[2 * REACH];
    private double likeness;

    Discharges(float[] signal, float[] sharpness) {
        int[] maxima = IntStream.range(REACH + SLACK, signal.length - REACH - SLACK)
                .filter(i ->
                        sharpness[i] > sharpness[i - 1] && sharpness[i] >= Rows.peak(sharpness, i - APART, i + APART))
                .toArray();
        double[] heights =
                Arrays.stream(maxima).mapToDouble(i -> sharpness[i]).sorted().toArray();
        double sixth = heights.length == 0 ? 0 : heights[Math.max(0, heights.length - FEWEST)];
        prominence = (sixth + 1e-3) / (Robust.quantile(sharpness, 0.3) + 1e-3);
        peaks = Arrays.stream(maxima).filter(i -> sharpness[i] >= 0.65 * sixth).toArray();
        double third = heights.length == 0 ? 0 : heights[Math.max(0, heights.length - 3)];
        clearest = Arrays.stream(peaks).filter(i -> sharpness[i] >= third / 2).toArray();
        if (peaks.length > 1) {
            compare(signal);
        }
    }

    int[] peaks() {
        return peaks;
    }

    /** How far the sixth largest stands above the pauses. */
    double prominence() {
        return prominence;
    }

    /** The median correlation of one with the mean of the others. */
    double likeness() {
        return likeness;
    }

    double rateHz() {
        return peaks.length < 2 ? 0.1 : RATE_HZ / Robust.median(intervals(peaks));
    }

    /** The rate to report: a slow train has fewer than six on a page, and the rest are noise. NaN if it has none. */
    double clearRateHz() {
        double[] intervals = intervals(clearest);
        double typicalInterval = Robust.median(intervals);
        return Robust.mad(intervals) < typicalInterval / 3 ? RATE_HZ / typicalInterval : Double.NaN;
    }

    /** The median step between neighbouring intervals, as a natural logarithm. */
    double irregularity() {
        double[] intervals = intervals(peaks);
        return intervals.length < 3
                ? 1
                : Robust.median(IntStream.range(1, intervals.length)
                        .mapToDouble(i -> Math.abs(StrictMath.log(intervals[i] / intervals[i - 1])))
                        .toArray());
    }

    /** The mean discharge's own frequency: high for a heartbeat, low for a blink. */
    double steepnessHz() {
        float[] slope = Trace.slope(typical);
        return RATE_HZ
                / (2 * Math.PI)
                * (Rows.rms(slope, 0, slope.length) + 1e-4)
                / (Rows.rms(typical, 0, typical.length) + 1e-3);
    }

    private static double[] intervals(int[] peaks) {
        return IntStream.range(1, peaks.length)
                .mapToDouble(i -> peaks[i] - peaks[i - 1])
                .toArray();
    }

    private void compare(float[] signal) {
        List<float[]> waves =
                Arrays.stream(peaks).mapToObj(peak -> wave(signal, peak)).toList();
        waves.forEach(wave -> Rows.addScaled(typical, 1f / peaks.length, wave, 0, typical.length));
        double[] correlations = new double[peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            float[] others = typical.clone();
            Rows.addScaled(others, -1f / peaks.length, waves.get(i), 0, others.length);
            correlations[i] = -1;
            for (int shift = -SLACK; shift <= SLACK; shift++) {
                correlations[i] = Math.max(
                        correlations[i], Rows.correlation(others, wave(signal, peaks[i] + shift), 0, others.length));
            }
        }
        likeness = Robust.median(correlations);
    }

    private static float[] wave(float[] signal, int peak) {
        return Rows.centred(signal, peak - REACH, peak + REACH);
    }
}
