package vigil.dsp.markers.information;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;
import vigil.dsp.markers.Broadband;
import vigil.dsp.markers.CleanParts;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.TrimmedMean;
import vigil.dsp.markers.Workbench;

/** Three measures of how unpredictable the signal is, each a trimmed mean over epochs and then a mean over channels. */
public final class ComplexityFamily implements MarkerFamily {
    private record ChannelComplexity(double permutationEntropy, double kolmogorov, double lempelZiv) {}

    @Override
    public String name() {
        return "complexity";
    }

    @Override
    public String title() {
        return "Signal complexity";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                new MarkerDefinition(
                        "complexity.permutation_entropy",
                        "Permutation entropy",
                        "",
                        "How varied the signal's ups and downs are at the pace of theta, from 0 to 1. It tends to be lower in unresponsive patients, but need not fall under anaesthesia.",
                        "Sitt et al. 2014"),
                new MarkerDefinition(
                        "complexity.kolmogorov",
                        "Kolmogorov complexity",
                        "bytes/sample",
                        "How large the signal stays when it is compressed. A monotonous EEG gives less.",
                        "Sitt et al. 2014"),
                new MarkerDefinition(
                        "complexity.lempel_ziv",
                        "Lempel–Ziv complexity",
                        "",
                        "How many new sequences the signal brings, where noise gives about 1. It falls under propofol.",
                        "Lempel and Ziv 1976; Schartner et al. 2015"));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        CleanParts epochs = Broadband.of(bench).epochs(Broadband.SHORT_EPOCH_SECONDS);
        List<String> labels = epochs.signal().labels();
        List<ChannelComplexity> channels = Parallel.map(labels.size(), channel -> measureChannel(epochs, channel));
        return FamilyResult.builder(name())
                .putMean(
                        "permutation_entropy",
                        labels,
                        channel -> channels.get(channel).permutationEntropy())
                .putMean("kolmogorov", labels, channel -> channels.get(channel).kolmogorov())
                .putMean("lempel_ziv", labels, channel -> channels.get(channel).lempelZiv())
                .build();
    }

    private static ChannelComplexity measureChannel(CleanParts parts, int channel) {
        float[] row = parts.signal().data()[channel];
        Patterns[] patterns =
                Patterns.ofEpochs(row, parts.spans(), parts.signal().rateHz());
        List<float[]> epochs = parts.spans().stream()
                .map(span -> Arrays.copyOfRange(row, span.from(), span.to()))
                .toList();
        try (Compressibility compressibility = new Compressibility()) {
            return new ChannelComplexity(
                    TrimmedMean.of(Arrays.stream(patterns)
                            .mapToDouble(Patterns::entropy)
                            .toArray()),
                    TrimmedMean.of(epochs.stream()
                            .mapToDouble(compressibility::kolmogorov)
                            .toArray()),
                    TrimmedMean.of(epochs.stream()
                            .mapToDouble(Compressibility::lempelZiv)
                            .toArray()));
        }
    }
}
