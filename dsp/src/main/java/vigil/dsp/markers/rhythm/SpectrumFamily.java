package vigil.dsp.markers.rhythm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.Parallel;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;
import vigil.dsp.spectral.Spectrum;

/** Each channel's band shares and summary frequencies between 1 and 20 Hz, against the recording's own reference. */
public final class SpectrumFamily implements MarkerFamily {
    private static final String SOURCE = "Toppi et al. 2024";

    @Override
    public String name() {
        return "spectrum";
    }

    @Override
    public String title() {
        return "Band shares by channel";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "delta",
                        "Delta share",
                        "share",
                        "The share of 1–20 Hz power at 1–4 Hz. It grows as the EEG slows."),
                define("theta", "Theta share", "share", "The share of 1–20 Hz power above 4 and up to 7 Hz."),
                define(
                        "alpha",
                        "Alpha share",
                        "share",
                        "The share of 1–20 Hz power above 7 and up to 12 Hz, the waking rhythm."),
                define(
                        "beta",
                        "Beta share",
                        "share",
                        "The share of 1–20 Hz power above 12 Hz. Muscle activity adds to it."),
                define("peak_hz", "Peak frequency", "Hz", "The frequency with the most power between 1 and 20 Hz."),
                define("mean_hz", "Mean frequency", "Hz", "The power-weighted mean frequency between 1 and 20 Hz."),
                define(
                        "median_hz",
                        "Median frequency",
                        "Hz",
                        "The frequency below which half of the 1–20 Hz power lies."),
                define("edge_hz", "95% edge", "Hz", "The frequency below which 95% of the 1–20 Hz power lies."));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        Recording signal = bench.signalUpTo(20);
        CleanParts epochs = CleanParts.epochs(bench.cleaned(), signal, 1);
        BandShares shares =
                new BandShares(signal.rateHz(), (int) epochs.spans().get(0).length());
        List<Spectrum> spectra =
                Parallel.map(signal.data().length, channel -> shares.density(signal.data()[channel], epochs.spans()));

        FamilyResult.Builder result = FamilyResult.builder(name());
        Map<String, Spectrum> densities = new LinkedHashMap<>();
        List<String> labels = signal.labels();
        for (int channel = 0; channel < labels.size(); channel++) {
            if (spectra.get(channel).isSilent()) {
                result.unavailable(labels.get(channel), "The channel is flat.");
            } else {
                densities.put(labels.get(channel), spectra.get(channel));
                describe(labels.get(channel) + ".", spectra.get(channel), result);
            }
        }
        if (densities.isEmpty()) {
            throw new NotComputableException("Every EEG channel is flat.");
        }
        for (BadChannel bad : bench.cleaned().badChannels()) {
            if (!labels.contains(bad.label())) {
                result.unavailable(bad.label(), "The channel is bad: " + bad.reason() + ".");
            }
        }
        return result.detail(new SpectrumDetail(Collections.unmodifiableMap(densities), epochs.seconds()))
                .build();
    }

    private static void describe(String prefix, Spectrum density, FamilyResult.Builder result) {
        double total = density.sum();
        double[] values = density.values();
        double moment = 0;
        for (int i = 0; i < values.length; i++) {
            moment += values[i] * density.frequencyHz(i);
        }
        BandShares.of(density).forEach((band, share) -> result.put(prefix + band, share));
        result.put(prefix + "peak_hz", density.frequencyHz(Rows.highestAt(values)))
                .put(prefix + "mean_hz", moment / total)
                .put(prefix + "median_hz", firstReaching(density, 0.5 * total))
                .put(prefix + "edge_hz", firstReaching(density, 0.95 * total));
    }

    private static double firstReaching(Spectrum density, double power) {
        int bin = 0;
        for (double sum = density.values()[0]; sum < power; sum += density.values()[bin]) {
            bin++;
        }
        return density.frequencyHz(bin);
    }

    private static MarkerDefinition define(String name, String title, String unit, String meaning) {
        return new MarkerDefinition("spectrum.<channel>." + name, title, unit, meaning, SOURCE);
    }
}
