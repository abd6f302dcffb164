package vigil.dsp.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/**
 * Changes the rate by any ratio, without delay, with the Kaiser-windowed sinc of SciPy's {@code resample_poly}. What
 * lies below 0.42 of the lower rate passes within 0.3%, and an offset passes exactly. Any thread may use it.
 */
public final class Resampler {
    private static final int ZERO_CROSSINGS = 10;
    private static final double KAISER_BETA = 5;
    private static final int MOST_PHASES = 1024;
    private static final double ROUNDING = 1e-6;

    private final double fromHz;
    private final double toHz;
    private final int reach;
    /** One kernel for each position that an output sample can take between two input samples. */
    private final double[][] kernels;

    public Resampler(double fromHz, double toHz) {
        if (!(fromHz > 0 && toHz > 0)) {
            throw new IllegalArgumentException("cannot resample from " + fromHz + " to " + toHz + " Hz");
        }
        this.fromHz = fromHz;
        this.toHz = toHz;
        double stretch = Math.max(1, fromHz / toHz);
        reach = 2 * (int) Math.ceil((ZERO_CROSSINGS * stretch + 1) / 2);
        kernels = new double[phases(fromHz / toHz)][];
        for (int phase = 0; phase < kernels.length; phase++) {
            kernels[phase] = kernel((double) phase / kernels.length, stretch);
        }
    }

    /** Events keep their times, and no gap vanishes, however short. Trigger channels are picked from, not filtered. */
    public static Recording to(double rateHz, Recording recording) {
        RecordingInfo info = recording.info();
        if (rateHz == info.rateHz()) {
            return recording;
        }
        Resampler resampler = new Resampler(info.rateHz(), rateHz);
        float[][] rows = new float[recording.data().length][];
        Parallel.forEach(rows.length, channel -> {
            float[] row = recording.data()[channel];
            boolean codes = info.channels().get(channel).kind() == ChannelKind.TRIGGER;
            rows[channel] = codes ? resampler.pick(row) : resampler.apply(row);
        });
        return new Recording(resampler.describe(info), rows);
    }

    /** Leaves a recording that is already slow enough as it is. */
    public static Recording atMost(double rateHz, Recording recording) {
        return to(Math.min(rateHz, recording.rateHz()), recording);
    }

    /** How many samples that many become. */
    public long length(long samples) {
        return (long) Math.ceil(samples * toHz / fromHz - ROUNDING);
    }

    /** The channels, length and gaps at the new rate. */
    public RecordingInfo describe(RecordingInfo info) {
        List<Gap> gaps = new ArrayList<>();
        for (Gap gap : info.gaps()) {
            gaps.add(new Gap(
                    new Span(floor(gap.span().start()), length(gap.span().end())), gap.reason()));
        }
        List<Channel> channels =
                info.channels().stream().map(Channel::withoutCalibration).toList();
        return new RecordingInfo(
                channels, toHz, length(info.samples()), info.events(), gaps, info.origin(), info.warnings());
    }

    /** Resamples each run between NaNs on its own, onto one grid. Samples that touch a gap are NaN. */
    public float[] apply(float[] row) {
        if (fromHz == toHz) {
            return row.clone();
        }
        float[] resampled = new float[Math.toIntExact(length(row.length))];
        Arrays.fill(resampled, Float.NaN);
        for (Span run : Runs.finite(row)) {
            double[] padded = Runs.widen(row, run, reach + 1);
            Runs.reflect(padded, reach + 1, false);
            int end = run.end() == row.length ? resampled.length : (int) floor(run.end());
            for (int i = (int) length(run.start()); i < end; i++) {
                long tick = Math.round((i * fromHz / toHz - run.start()) * kernels.length);
                resampled[i] = dot(kernels[(int) (tick % kernels.length)], padded, (int) (tick / kernels.length) + 2);
            }
        }
        return resampled;
    }

    private float[] pick(float[] row) {
        float[] picked = apply(row);
        for (int i = 0; i < picked.length; i++) {
            if (!Float.isNaN(picked[i])) {
                picked[i] = row[Math.min(row.length - 1, (int) (i * fromHz / toHz + ROUNDING))];
            }
        }
        return picked;
    }

    private long floor(long sample) {
        return (long) (sample * toHz / fromHz + ROUNDING);
    }

    /** Four sums, so that the additions do not wait for each other. Kernels are a multiple of four long. */
    private static float dot(double[] kernel, double[] signal, int from) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < kernel.length; i += 4) {
            first += kernel[i] * signal[from + i];
            second += kernel[i + 1] * signal[from + i + 1];
            third += kernel[i + 2] * signal[from + i + 2];
            fourth += kernel[i + 3] * signal[from + i + 3];
        }
        return (float) (first + second + third + fourth);
    }

    /** The ratio's denominator, or else so many that rounding to the nearest is harmless. */
    private static int phases(double step) {
        int phases = 1;
        while (phases < MOST_PHASES && Math.abs(phases * step - Math.rint(phases * step)) > 1e-9) {
            phases++;
        }
        return phases;
    }

    private double[] kernel(double fraction, double stretch) {
        double[] kernel = new double[2 * reach];
        double sum = 0;
        for (int i = 0; i < kernel.length; i++) {
            double crossings = (i - reach + 1 - fraction) / stretch;
            double inside = 1 - crossings * crossings / (ZERO_CROSSINGS * ZERO_CROSSINGS);
            if (inside > 0) {
                double sinc = crossings == 0 ? 1 : Math.sin(Math.PI * crossings) / (Math.PI * crossings);
                kernel[i] = sinc * bessel(KAISER_BETA * Math.sqrt(inside));
                sum += kernel[i];
            }
        }
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] /= sum;
        }
        return kernel;
    }

    /** The modified Bessel function I₀, by its power series. */
    private static double bessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-14 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
