package vigil.dsp.markers.background;

import static vigil.dsp.markers.uncleaned.Uncleaned.RATE_HZ;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** The spectra of one trace's windows of 2 s, up to 30 Hz. */
final class Spectra {
    static final int WINDOW_SECONDS = 2;

    private static final int WINDOW = WINDOW_SECONDS * RATE_HZ;
    private static final Welch WELCH = Welch.halfOverlapping(RATE_HZ, Taper.HANN, WINDOW_SECONDS);
    private static final int HIGHEST_HZ = 30;

    /** A window in which the trace is lost has NaN in every bin. */
    private final List<Spectrum> windows = new ArrayList<>();

    Spectra(float[] trace) {
        for (int from = 0; from + WINDOW <= trace.length; from += WINDOW) {
            Span window = new Span(from, from + WINDOW);
            windows.add(WELCH.density(trace, List.of(window)).between(0, HIGHEST_HZ));
        }
    }

    int windows() {
        return windows.size();
    }

    /** The mean density of a band in one window, in µV²/Hz; NaN where the trace is lost. */
    double density(int window, double lowHz, double highHz) {
        return windows.get(window).between(lowHz, highHz).average();
    }

    /** The median over those windows, which a blink or a movement barely moves. */
    Spectrum typical(int from, int to) {
        return Spectrum.median(windows.subList(from, to));
    }
}
