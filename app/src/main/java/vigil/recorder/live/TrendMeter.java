package vigil.recorder.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;
import vigil.models.library.ActiveModels;

/** Works out one point of the trend. Bands are those of the {@code spectrum} family, averaged over the channels. */
final class TrendMeter {
    private final int samplesPerSecond;
    private final Welch welch;
    private final ActiveModels models;

    TrendMeter(double rateHz, ActiveModels models) {
        samplesPerSecond = (int) rateHz;
        welch = new Welch(rateHz, Taper.HANN, samplesPerSecond, samplesPerSecond, 4 * samplesPerSecond);
        this.models = models;
    }

    /** The signal's last seconds are those whose states are given; only good ones count. */
    Map<String, Double> measure(Recording recent, List<List<ChannelState>> seconds) {
        List<Spectrum> spectra = new ArrayList<>();
        int goodSeconds = 0;
        for (int channel = 0; channel < recent.data().length; channel++) {
            List<Span> good = goodSpans(channel, seconds, recent.samples());
            goodSeconds += good.size();
            if (2 * good.size() > seconds.size()) {
                spectra.add(welch.density(recent.data()[channel], good).between(1, 20));
            }
        }
        spectra.removeIf(Spectrum::isSilent);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("quality", (double) goodSeconds / (seconds.size() * LiveQuality.eegChannels(seconds.get(0))));
        for (Spectrum spectrum : spectra) {
            double whole = spectrum.sum() * spectra.size();
            values.merge("delta", spectrum.between(1, 4).sum() / whole, Double::sum);
            values.merge("theta", spectrum.above(4, 7).sum() / whole, Double::sum);
            values.merge("alpha", spectrum.above(7, 12).sum() / whole, Double::sum);
            values.merge("beta", spectrum.above(12, 20).sum() / whole, Double::sum);
            values.merge("rms_uv", Math.sqrt(spectrum.sum() * spectrum.binHz()) / spectra.size(), Double::sum);
        }
        for (FamilyResult result : models.runLive(recent)) {
            result.markers().forEach((name, value) -> {
                if (value instanceof MarkerValue.Numeric number) {
                    values.put(name, number.value());
                }
            });
        }
        return values;
    }

    private List<Span> goodSpans(int channel, List<List<ChannelState>> seconds, int end) {
        return IntStream.range(0, seconds.size())
                .filter(second -> seconds.get(second).get(channel) == ChannelState.GOOD)
                .mapToLong(second -> end - (long) (seconds.size() - second) * samplesPerSecond)
                .mapToObj(start -> new Span(start, start + samplesPerSecond))
                .toList();
    }
}
