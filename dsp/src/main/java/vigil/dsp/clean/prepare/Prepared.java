package vigil.dsp.clean.prepare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.Parallel;
import vigil.dsp.UnusableInputException;
import vigil.dsp.filter.Elliptic;
import vigil.dsp.filter.Filter;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;

/**
 * EEG after resampling, high-pass and notch.
 *
 * @param filtered zero where a channel is flat, and NaN in gaps
 * @param dropouts one for each channel
 * @param mainsHz null when it was neither given nor seen in the signal; there was no notch then
 */
public record Prepared(
        Recording raw,
        Recording filtered,
        List<Dropouts> dropouts,
        @Nullable Integer mainsHz) {
    private static final double LOWEST_RATE_HZ = 20;
    private static final double HIGHEST_RATE_HZ = 500;
    private static final double HIGH_PASS_HZ = 0.5;
    /** A steeper filter would ring for many seconds after each electrode pop. */
    private static final int HIGH_PASS_ORDER = 3;

    private static final double RIPPLE_DB = 0.025;
    private static final double STOP_DB = 30;
    private static final double SETTLING_SECONDS = 6;

    /** Takes the mains frequency from the argument, else from the recording's origin, else from the signal. */
    public static Prepared of(Recording raw, @Nullable Integer givenMainsHz) {
        if (raw.rateHz() < LOWEST_RATE_HZ) {
            throw new UnusableInputException("At " + raw.rateHz() + " Hz this signal is too slow to be cleaned as EEG."
                    + " Check the rate, or use --clean none.");
        }
        double rateHz = Math.min(raw.rateHz(), HIGHEST_RATE_HZ);
        Mains mains = new Mains(raw);
        Integer known =
                givenMainsHz != null ? givenMainsHz : raw.info().origin().mainsHz();
        Integer mainsHz = known != null ? known : mains.detect();
        Filter filter = filter(mainsHz == null ? List.of() : mains.lines(mainsHz, rateHz), rateHz);
        Resampler resampler = new Resampler(raw.rateHz(), rateHz);
        RecordingInfo info = resampler.describe(raw.info());

        Dropouts[] dropouts = new Dropouts[raw.data().length];
        float[][] rows = new float[dropouts.length][];
        Parallel.forEach(rows.length, channel -> {
            dropouts[channel] = new Dropouts(raw.data()[channel], raw.rateHz());
            float[] row = dropouts[channel].blanked(raw.data()[channel]);
            rows[channel] = rateHz == raw.rateHz() ? row : resampler.apply(row);
            filter.applyInPlace(rows[channel]);
            if (!dropouts[channel].flatRuns().isEmpty()) {
                zeroOutsideGaps(rows[channel], info.gaps());
            }
        });
        return new Prepared(raw, new Recording(info, rows), List.of(dropouts), mainsHz);
    }

    /** The high-pass, and a notch at each of the lines. */
    public static Filter filter(List<Double> linesHz, double rateHz) {
        Iir filter = Elliptic.highPass(HIGH_PASS_ORDER, RIPPLE_DB, STOP_DB, HIGH_PASS_HZ, rateHz);
        for (double lineHz : linesHz) {
            filter = filter.then(Iir.notch(lineHz, Mains.NOTCH_WIDTH_HZ, rateHz));
        }
        return filter.mirrored((int) (SETTLING_SECONDS * rateHz));
    }

    /** Both signals at that rate or less. The dropouts keep the raw rate, so ask them by time. */
    public Prepared atMost(double rateHz) {
        return new Prepared(Resampler.atMost(rateHz, raw), Resampler.atMost(rateHz, filtered), dropouts, mainsHz);
    }

    public Dropouts dropouts(String label) {
        return dropouts.get(raw.info().indexOf(label));
    }

    private static void zeroOutsideGaps(float[] row, List<Gap> gaps) {
        for (int i = 0; i < row.length; i++) {
            if (Float.isNaN(row[i])) {
                row[i] = 0;
            }
        }
        gaps.forEach(gap -> gap.blank(row));
    }
}
