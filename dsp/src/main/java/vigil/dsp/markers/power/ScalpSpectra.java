package vigil.dsp.markers.power;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.signal.Recording;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** Each channel's density from 1 to 40 Hz, from detrended 3 s windows that overlap by 2 s. */
record ScalpSpectra(List<String> labels, List<Spectrum> densities) {
    private static final int WINDOW_SECONDS = 3;

    /** Over 20–40 Hz, deep anaesthesia reaches about −6; only a filter falls this fast. */
    private static final double FILTERED_EXPONENT = -9;

    static ScalpSpectra of(Workbench bench) throws NotComputableException {
        return bench.shared(ScalpSpectra.class, ScalpSpectra::measure);
    }

    /** The geometric mean over the channels, which one noisy channel cannot rule. */
    Spectrum typical() {
        Spectrum logs = Spectrum.mean(densities.stream().map(Spectrum::log10).toList());
        return logs.withValues(
                Arrays.stream(logs.values()).map(log -> Math.pow(10, log)).toArray());
    }

    boolean looksLowPassed() {
        return PowerLaw.fit(typical().between(20, 40)).exponent() < FILTERED_EXPONENT;
    }

    private static ScalpSpectra measure(Workbench bench) throws NotComputableException {
        Recording signal = Broadband.of(bench).signal();
        CleanParts parts = CleanParts.stretches(bench.cleaned(), signal, WINDOW_SECONDS);
        int second = (int) Math.round(signal.rateHz());
        int window = WINDOW_SECONDS * second;
        Welch welch = new Welch(signal.rateHz(), Taper.HANN, window, second, window).detrending();
        List<Spectrum> densities = Parallel.map(
                signal.data().length,
                channel -> welch.density(signal.data()[channel], parts.spans()).between(1, 40));
        if (densities.stream().anyMatch(Spectrum::isSilent)) {
            throw new NotComputableException("A channel holds no power from 1 to 40 Hz.");
        }
        return new ScalpSpectra(signal.labels(), densities);
    }
}
