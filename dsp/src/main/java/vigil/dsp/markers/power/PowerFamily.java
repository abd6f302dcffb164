package vigil.dsp.markers.power;

import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Welch;

/** Band powers, spectral entropy and edge frequencies, as the {@code nice} package computes and reduces them. */
public final class PowerFamily implements MarkerFamily {
    private static final String SOURCE = "Sitt et al. 2014; Engemann et al. 2018";

    @Override
    public String name() {
        return "power";
    }

    @Override
    public String title() {
        return "Band powers to 45 Hz";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                define(
                        "<band>.relative",
                        "Relative power",
                        "share",
                        "The band's typical share of the 1–45 Hz power; the shares need not add up to 100%. Delta tends to be higher, and theta and alpha lower, in unresponsive than in minimally conscious patients."),
                define(
                        "<band>.absolute_db",
                        "Absolute power",
                        "dB",
                        "The band's power, as a sum of µV²/Hz over its bins. It also depends on the skull and the reference."),
                define(
                        "entropy",
                        "Spectral entropy",
                        "",
                        "How evenly power spreads over 1–45 Hz, from 0 for one rhythm to 1 for white noise."),
                define(
                        "median_hz",
                        "Median frequency",
                        "Hz",
                        "The frequency below which half of the 1–45 Hz power lies."),
                define("edge90_hz", "90% edge", "Hz", "The frequency below which 90% of the 1–45 Hz power lies."),
                define(
                        "edge95_hz",
                        "95% edge",
                        "Hz",
                        "The frequency below which 95% of the 1–45 Hz power lies. Muscle activity raises it."));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        CleanParts epochs = Broadband.of(bench).epochs(Broadband.SHORT_EPOCH_SECONDS);
        List<String> labels = epochs.signal().labels();
        Welch welch = ChannelPower.welch(epochs.signal().rateHz());
        List<ChannelPower> channels = Parallel.map(
                labels.size(), channel -> ChannelPower.of(welch, epochs.signal().data()[channel], epochs.spans()));
        Spectrum density =
                Spectrum.mean(channels.stream().map(ChannelPower::density).toList());
        FamilyResult.Builder result = FamilyResult.builder(name());
        for (Band band : Band.values()) {
            result.putMean(
                            band.label() + ".relative",
                            labels,
                            channel -> sum(channels.get(channel).shares(), band))
                    .put(band.label() + ".absolute_db", 10 * Math.log10(sum(density, band)));
        }
        return result.putMean(
                        "entropy", labels, channel -> channels.get(channel).entropy())
                .putMean("median_hz", labels, channel -> channels.get(channel).medianHz())
                .putMean("edge90_hz", labels, channel -> channels.get(channel).edge90Hz())
                .putMean("edge95_hz", labels, channel -> channels.get(channel).edge95Hz())
                .build();
    }

    static double sum(Spectrum spectrum, Band band) {
        return spectrum.between(band.lowHz(), band.highHz()).sum();
    }

    private static MarkerDefinition define(String name, String title, String unit, String meaning) {
        return new MarkerDefinition("power." + name, title, unit, meaning, SOURCE);
    }
}
