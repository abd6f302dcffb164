package vigil.dsp.markers.background;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** The spectra of one trace's windows of 2 s, up to 30 Hz. */
final class Spectra {
    static final int WINDOW_SECONDS = 2;

    private static final int WINDOW = WINDOW_SECONDS * RATE_HZ;
    private static final Welch WELCH = Welch.halfOverlapping(RATE_HZ, Taper.HANN, WINDOW_SECONDS);
    private static final double BIN_HZ = 1.0 / WINDOW_SECONDS;
    private static final int HIGHEST_HZ = 30;

    /** Null where the trace is lost. */
    private final List<@Nullable Spectrum> windows = new ArrayList<>();

    Spectra(float[] trace) {
        for (int from = 0; from + WINDOW <= trace.length; from += WINDOW) {
            windows.add(
                    Double.isNaN(Rows.mean(trace, from, from + WINDOW))
                            ? null
                            : WELCH.density(trace, List.of(new Span(from, from + WINDOW)))
                                    .between(0, HIGHEST_HZ));
        }
    }

    int windows() {
        return windows.size();
    }

    /** The mean density of a band in one window, in µV²/Hz; NaN where the trace is lost. */
    double density(int window, double lowHz, double highHz) {
        Spectrum spectrum = windows.get(window);
        return spectrum == null ? Double.NaN : spectrum.between(lowHz, highHz).average();
    }

    /** The median over those windows, which a blink or a movement barely moves. */
    Spectrum typical(int from, int to) {
        double[] medians = new double[HIGHEST_HZ * WINDOW_SECONDS + 1];
        double[] values = new double[to - from];
        for (int bin = 0; bin < medians.length; bin++) {
            Arrays.fill(values, Double.NaN);
            for (int window = from; window < to; window++) {
                Spectrum spectrum = windows.get(window);
                if (spectrum != null) {
                    values[window - from] = spectrum.values()[bin];
                }
            }
            medians[bin] = Robust.median(values);
        }
        return new Spectrum(BIN_HZ, 0, medians);
    }
}
