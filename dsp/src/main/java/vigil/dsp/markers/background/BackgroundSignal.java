package vigil.dsp.markers.background;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.Flatness;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/**
 * The one or two good channels of the amplitude-integrated EEG, with NaN where an electrode was lost. Clipped bursts stay. They are filtered anew, since the steeper
 * high-pass of standard cleaning rings around a slow burst for long enough to hide the suppression beside it.
 */
final class BackgroundSignal {
    private static final double HIGHEST_RATE_HZ = 500;
    private static final double NOTCH_WIDTH_HZ = 2;
    private static final int HIGHEST_HARMONIC = 3;
    private static final List<List<String>> PAIRS =
            List.of(List.of("P3", "P4"), List.of("C3", "C4"), List.of("F3", "F4"));

    private BackgroundSignal() {}

    static Recording of(Workbench bench) throws NotComputableException {
        Cleaned cleaned = bench.cleaned();
        boolean cleans = cleaned.settings().cleans();
        List<String> good = new ArrayList<>(bench.signalUpTo(21).labels());
        good.removeAll(cleaned.interpolated());
        if (good.isEmpty()) {
            throw new NotComputableException("Every EEG channel is bad.");
        }
        Recording raw = cleaned.raw().pick(good);
        Recording signal = pair(cleans ? raw : Flatness.liveChannels(raw))
                .map(row -> new Dropouts(row, raw.rateHz()).blanked(row));
        signal = cleans ? Resampler.atMost(HIGHEST_RATE_HZ, signal) : signal;
        double seconds = Robust.medianOf(signal.data(), Rows::finiteSamples) / signal.rateHz();
        if (seconds < CleanParts.LEAST_SECONDS) {
            throw new NotComputableException("Only " + (int) seconds + " s of the signal are usable; "
                    + CleanParts.LEAST_SECONDS + " s are needed.");
        }
        return filter(cleans ? cleaned.mainsHz() : null, signal.rateHz()).apply(signal);
    }

    /** The first classical pair that is there, else the first channel against the reference. */
    private static Recording pair(Recording good) {
        return good.pick(PAIRS.stream()
                .filter(good.labels()::containsAll)
                .findFirst()
                .orElse(good.labels().subList(0, 1)));
    }

    private static Filter filter(@Nullable Integer mainsHz, double rateHz) {
        Iir filter = Butterworth.highPass(2, 0.5, rateHz);
        for (int harmonic = 1; mainsHz != null && harmonic <= HIGHEST_HARMONIC; harmonic++) {
            double lineHz = (double) harmonic * mainsHz;
            if (2 * lineHz + NOTCH_WIDTH_HZ < rateHz) {
                filter = filter.then(Iir.notch(lineHz, NOTCH_WIDTH_HZ, rateHz));
            }
        }
        return filter.mirrored((int) (4 * rateHz));
    }
}
