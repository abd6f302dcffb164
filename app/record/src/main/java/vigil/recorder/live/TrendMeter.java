package vigil.recorder.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.background.AmplitudeIntegrated;
import vigil.dsp.markers.background.Suppression;
import vigil.dsp.markers.rhythm.BandShares;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Montage;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.models.library.ActiveModels;

/** Works out one point of the trend. Bands are those of the {@code spectrum} family, averaged over the channels. */
final class TrendMeter {
    private final int samplesPerSecond;
    private final BandShares shares;
    private final ActiveModels models;
    /** The channels that the screen reads. Filtering the rest of a dense cap would only cost memory. */
    private final List<String> reviewed;

    TrendMeter(List<Channel> channels, double rateHz, ActiveModels models) {
        reviewed = reviewed(channels);
        samplesPerSecond = (int) rateHz;
        shares = new BandShares(rateHz, samplesPerSecond);
        this.models = models;
    }

    /** Call it before {@link #measure}, whose models go by what it finds. */
    List<ReviewItem> review(Recording recent, double startSeconds) {
        return models.reviewLive(recent.pick(reviewed), startSeconds);
    }

    /** The signal's last seconds are those whose states are given; only good ones count. */
    Map<String, Double> measure(Recording recent, List<List<ChannelState>> seconds) {
        List<Spectrum> spectra = new ArrayList<>();
        List<String> connected = new ArrayList<>();
        int goodSeconds = 0;
        for (int channel = 0; channel < recent.data().length; channel++) {
            List<Span> good = goodSpans(channel, seconds, recent.samples());
            goodSeconds += good.size();
            if (2 * good.size() > seconds.size()) {
                spectra.add(shares.density(recent.data()[channel], good));
            }
            if (isConnected(channel, seconds)) {
                connected.add(recent.labels().get(channel));
            }
        }
        spectra.removeIf(Spectrum::isSilent);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("quality", (double) goodSeconds / (seconds.size() * LiveQuality.eegChannels(seconds.get(0))));
        BandShares.putMeans(spectra, values);
        for (Spectrum spectrum : spectra) {
            values.merge("rms_uv", Math.sqrt(spectrum.sum() * spectrum.binHz()) / spectra.size(), Double::sum);
        }
        if (!connected.isEmpty()) {
            putBackground(recent.pick(connected), values);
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

    private static List<String> reviewed(List<Channel> channels) {
        List<String> eeg =
                channels.stream().filter(Channel::isEeg).map(Channel::label).toList();
        List<String> montage = Montage.longitudinal(eeg).derivations().stream()
                .flatMap(derivation -> derivation.channels().stream())
                .toList();
        return channels.stream()
                .filter(channel -> !channel.isEeg() || montage.contains(channel.label()))
                .map(Channel::label)
                .toList();
    }

    /** Bursts may pass the amplitude limit, so these markers take artefact seconds too. */
    private static boolean isConnected(int channel, List<List<ChannelState>> seconds) {
        return seconds.stream()
                .map(second -> second.get(channel))
                .allMatch(state -> state == ChannelState.GOOD || state == ChannelState.ARTEFACT);
    }

    private static void putBackground(Recording connected, Map<String, Double> values) {
        double rateHz = connected.rateHz();
        double[] ratios = Stream.of(connected.data())
                .flatMapToDouble(row -> Suppression.ratio(row, rateHz).stream())
                .toArray();
        if (ratios.length > 0) {
            values.put("suppression_ratio", Robust.median(ratios));
        }
        AmplitudeIntegrated.margins(parietalPair(connected), rateHz).ifPresent(margins -> {
            values.put("aeeg_lower_uv", margins.lowerUv());
            values.put("aeeg_upper_uv", margins.upperUv());
        });
    }

    /** P3 against P4, as cerebral function monitors take it; failing those, the first channel. */
    private static float[] parietalPair(Recording signal) {
        return signal.labels().containsAll(List.of("P3", "P4"))
                ? Rows.minus(signal.channel("P3"), signal.channel("P4"))
                : signal.data()[0];
    }

    private List<Span> goodSpans(int channel, List<List<ChannelState>> seconds, int end) {
        return IntStream.range(0, seconds.size())
                .filter(second -> seconds.get(second).get(channel) == ChannelState.GOOD)
                .mapToLong(second -> end - (long) (seconds.size() - second) * samplesPerSecond)
                .mapToObj(start -> new Span(start, start + samplesPerSecond))
                .toList();
    }
}
