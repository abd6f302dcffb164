package vigil.dsp.clean.components;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/** The sharp peaks of a signal, if it has any that stand out and recur as QRS complexes do. Internal. */
public final class Beats {
    private static final double QRS_HALF_SECONDS = 0.03;
    private static final double QRS_REACH_SECONDS = 0.12;
    /** Holds a beat at any heart rate. */
    private static final double SEARCH_SECONDS = 2;
    /** The greatest value in so long a stretch of noise is under 3 standard deviations. */
    private static final double LEAST_PROMINENCE = 4.5;

    private static final double REFRACTORY_SECONDS = 0.28;
    private static final double SAME_BEAT_SECONDS = 0.06;
    private static final double STEADY_WITHIN = 0.15;
    private static final double PAUSE_SECONDS = 3;
    /** The ST segment, between the QRS complex and the T wave. */
    private static final double QUIET_FROM_SECONDS = 0.05;

    private static final double QUIET_TO_SECONDS = 0.15;
    private static final int SAMPLES = 2048;

    private final float[] signal;
    private final double rateHz;
    private final double height;
    private final int[] peaks;

    public Beats(float[] signal, double rateHz) {
        this.signal = signal;
        this.rateHz = rateHz;
        float[] sharpness = sharpness(signal, Math.max(1, (int) Math.round(QRS_HALF_SECONDS * rateHz)));
        int search = (int) (SEARCH_SECONDS * rateHz);
        double[] heights = new double[sharpness.length / search];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = Rows.peak(sharpness, i * search, (i + 1) * search);
        }
        height = Robust.median(heights);
        boolean prominent = height > LEAST_PROMINENCE * Robust.standardDeviation(Rows.sample(sharpness, SAMPLES));
        peaks = prominent ? peaks(sharpness, 0.6 * height, (int) (REFRACTORY_SECONDS * rateHz)) : new int[0];
    }

    /** The sample of each beat. */
    public int[] peaks() {
        return peaks.clone();
    }

    public double perMinute() {
        return 60 * rateHz * peaks.length / signal.length;
    }

    /** The share of the intervals that are about as long as the one before. */
    public double steadiness() {
        int steady = 0;
        for (int i = 2; i < peaks.length; i++) {
            int interval = peaks[i] - peaks[i - 1];
            steady += Math.abs(interval - (peaks[i - 1] - peaks[i - 2])) <= STEADY_WITHIN * interval ? 1 : 0;
        }
        return (double) steady / Math.max(1, peaks.length - 2);
    }

    double heightMicrovolts() {
        return height;
    }

    /** The share of the time that lies in long pauses. Discharges start and stop; a heart does not. */
    double pausedShare() {
        int paused = 0;
        for (int i = 0; i <= peaks.length; i++) {
            int interval = (i < peaks.length ? peaks[i] : signal.length) - (i > 0 ? peaks[i - 1] : 0);
            paused += interval > PAUSE_SECONDS * rateHz ? interval : 0;
        }
        return (double) paused / signal.length;
    }

    /** The mean beat's swing just after its peak, over that of the peak. A slow wave follows a spike at once. */
    double afterWave() {
        int reach = (int) (QUIET_TO_SECONDS * rateHz);
        int quiet = (int) (QUIET_FROM_SECONDS * rateHz);
        float[] mean = meanBeat(whole(reach), reach);
        return swing(mean, reach + quiet, mean.length) / swing(mean, reach - quiet, reach + quiet);
    }

    /** The share of these beats that the others have too. */
    double shareWith(Beats others) {
        int shared = 0;
        int next = 0;
        double slack = SAME_BEAT_SECONDS * rateHz;
        for (int peak : peaks) {
            while (next < others.peaks.length && others.peaks[next] < peak - slack) {
                next++;
            }
            shared += next < others.peaks.length && others.peaks[next] <= peak + slack ? 1 : 0;
        }
        return (double) shared / Math.max(1, peaks.length);
    }

    /** The median width of a beat at half its height. */
    public double widthSeconds() {
        double[] widths = new double[peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            int from = peaks[i];
            int to = peaks[i];
            while (from > 0 && signal[from - 1] / signal[peaks[i]] > 0.5) {
                from--;
            }
            while (to < signal.length && signal[to] / signal[peaks[i]] > 0.5) {
                to++;
            }
            widths[i] = (to - from) / rateHz;
        }
        return Robust.median(widths);
    }

    /** The mean beat at each beat's place, and zero between: the signal without what is not locked to the beats. */
    float[] meanBeats() {
        int before = (int) (QRS_REACH_SECONDS * rateHz);
        int[] whole = whole(before);
        float[] mean = meanBeat(whole, before);
        float[] train = new float[signal.length];
        for (int peak : whole) {
            for (int i = 0; i < mean.length; i++) {
                // Less the line between its ends, so that it starts and stops without a step.
                train[peak - before + i] = mean[i] - mean[0] - (mean[2 * before] - mean[0]) * i / (2 * before);
            }
        }
        return train;
    }

    /** The peaks with so many samples of signal on either side. */
    private int[] whole(int reach) {
        return Arrays.stream(peaks)
                .filter(peak -> peak >= reach && peak + reach < signal.length)
                .filter(peak -> !Double.isNaN(Rows.mean(signal, peak - reach, peak + reach + 1)))
                .toArray();
    }

    private float[] meanBeat(int[] whole, int reach) {
        float[] mean = new float[2 * reach + 1];
        for (int peak : whole) {
            float[] beat = Arrays.copyOfRange(signal, peak - reach, peak + reach + 1);
            Rows.addScaled(mean, 1f / whole.length, beat, 0, mean.length);
        }
        return mean;
    }

    private static double swing(float[] row, int from, int to) {
        DoubleSummaryStatistics values =
                IntStream.range(from, to).mapToDouble(i -> row[i]).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static float[] sharpness(float[] signal, int reach) {
        float[] sharpness = new float[signal.length];
        for (int i = reach; i < signal.length - reach; i++) {
            sharpness[i] = signal[i] - (signal[i - reach] + signal[i + reach]) / 2;
        }
        return sharpness;
    }

    private static int[] peaks(float[] sharpness, double threshold, int refractory) {
        int[] peaks = new int[sharpness.length / refractory + 1];
        int count = 0;
        for (int i = 0; i < sharpness.length; i++) {
            float height = Math.abs(sharpness[i]);
            if (height > threshold && (count == 0 || i - peaks[count - 1] >= refractory)) {
                peaks[count++] = i;
            } else if (height > threshold && height > Math.abs(sharpness[peaks[count - 1]])) {
                peaks[count - 1] = i;
            }
        }
        return Arrays.copyOf(peaks, count);
    }
}
