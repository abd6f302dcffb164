package vigil.models.personal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.prepare.Prepared;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.models.card.Fields;
import vigil.models.intervention.study.Epochs;
import vigil.models.intervention.study.Removals;
import vigil.models.intervention.study.Study;
import vigil.models.sinc.SincShallowNet;

/**
 * The training data's cleaning, frozen. A new ICA for each recording would change what the network sees, and is too
 * slow to run live.
 *
 * @param inputs the channels that it reads
 * @param channels those that it gives the network
 * @param spatialFilter {@code [channel][input]}
 * @param limitsUv for each channel; empty when the training data was not cleaned
 */
record Preparation(List<String> inputs, List<String> channels, double[][] spatialFilter, double[] limitsUv) {
    static Preparation of(Study study) {
        Removals removals = study.removals();
        double[] limits = study.channels().stream()
                .filter(removals.limitsUv()::containsKey)
                .mapToDouble(label -> removals.limitsUv().getOrDefault(label, 0.0))
                .toArray();
        double[][] filter =
                Arrays.stream(removals.spatialFilter()).map(Rows::doubles).toArray(double[][]::new);
        return new Preparation(removals.goodChannels(), study.channels(), filter, limits);
    }

    static Preparation from(Fields settings) {
        List<String> inputs = settings.texts("inputs");
        List<String> channels = settings.texts("channels");
        if (inputs.isEmpty() || channels.isEmpty()) {
            throw new UnusableInputException("The model's card names no channels. Copy or make it again.");
        }
        double[] weights = settings.numbers("spatial_filter", channels.size() * inputs.size());
        double[][] filter = IntStream.range(0, channels.size())
                .mapToObj(row -> Arrays.copyOfRange(weights, row * inputs.size(), (row + 1) * inputs.size()))
                .toArray(double[][]::new);
        return new Preparation(
                inputs, channels, filter, settings.numbers("limits_uv", settings.flag("cleans") ? channels.size() : 0));
    }

    Map<String, Object> settings() {
        double[] weights =
                Arrays.stream(spatialFilter).flatMapToDouble(Arrays::stream).toArray();
        return Map.of(
                "inputs", inputs,
                "channels", channels,
                "cleans", cleans(),
                "limits_uv", limitsUv,
                "spatial_filter", weights);
    }

    /** The clean epochs of a recording that has all the inputs. */
    List<float[]> epochs(Recording recording) {
        Recording raw = recording.pick(inputs);
        if (!cleans()) {
            Recording signal = mixed(raw);
            return Epochs.cut(signal, Windows.of(signal.info(), Epochs.SECONDS));
        }
        Prepared prepared = Prepared.of(raw, null);
        Recording signal = mixed(prepared.filtered());
        return Epochs.cut(
                signal,
                Windows.of(signal.info(), Epochs.SECONDS).stream()
                        .filter(span -> isLive(prepared, span) && isWithinLimits(signal, span))
                        .toList());
    }

    private boolean cleans() {
        return limitsUv.length > 0;
    }

    private Recording mixed(Recording signal) {
        Recording slow = Resampler.to(SincShallowNet.RATE_HZ, signal);
        return new Recording(
                slow.info().withChannels(channels.stream().map(Channel::eeg).toList()),
                Arrays.stream(spatialFilter)
                        .map(weights -> Rows.mix(weights, slow.data()))
                        .toArray(float[][]::new));
    }

    private static boolean isLive(Prepared prepared, Span span) {
        return prepared.dropouts().stream()
                .allMatch(channel ->
                        channel.isLive(span.start() / SincShallowNet.RATE_HZ, span.end() / SincShallowNet.RATE_HZ));
    }

    private boolean isWithinLimits(Recording signal, Span span) {
        return IntStream.range(0, limitsUv.length)
                .allMatch(channel -> Rows.peak(signal.data()[channel], span.from(), span.to()) <= limitsUv[channel]);
    }
}
