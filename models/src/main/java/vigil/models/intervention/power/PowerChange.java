package vigil.models.intervention.power;

import static vigil.models.intervention.power.EpochSpectra.BINS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.models.intervention.study.Band;
import vigil.stats.FalseDiscovery;
import vigil.stats.Interval;
import vigil.stats.Permutations;
import vigil.stats.Sample;

/** The change in power between two sets of epochs. A channel that is flat in the first has no percentage, and is left out. */
public final class PowerChange {
    public static final int SHUFFLES = 1000;

    private static final double FLAT_DENSITY = 1e-9;

    private final List<String> labels;
    private final List<double[]> epochs;
    private final int beforeCount;
    private final double[] total;
    private final double[] before;
    private final double[] after;
    private final double[] percent;
    /** {@code [shuffle][channel][band]}. */
    private final List<double[][]> shuffled;

    /** Takes {@link EpochSpectra}. */
    public PowerChange(List<String> labels, List<double[]> beforeEpochs, List<double[]> afterEpochs, long seed) {
        this.labels = labels;
        epochs = Stream.concat(beforeEpochs.stream(), afterEpochs.stream()).toList();
        beforeCount = beforeEpochs.size();
        int[] order = IntStream.range(0, epochs.size()).toArray();
        total = sum(order, order.length);
        double[] sum = sum(order, beforeCount);
        before = Arrays.stream(sum).map(value -> value / beforeCount).toArray();
        after = IntStream.range(0, sum.length)
                .mapToDouble(i -> (total[i] - sum[i]) / afterEpochs.size())
                .toArray();
        percent = percent(sum);
        shuffled = Permutations.draws(
                SHUFFLES,
                seed,
                Progress.NONE,
                random -> byBand(percent(sum(Permutations.order(epochs.size(), random), beforeCount))));
    }

    /** The regions that have a channel. */
    public Map<Region, GroupChange> regions() {
        List<Region> present = Stream.of(Region.values())
                .filter(region -> live().stream().anyMatch(region::holds))
                .toList();
        List<GroupChange> changes = test(present.stream()
                .map(region -> live().stream().filter(region::holds).toList())
                .toList());
        Map<Region, GroupChange> regions = new EnumMap<>(Region.class);
        IntStream.range(0, present.size()).forEach(i -> regions.put(present.get(i), changes.get(i)));
        return regions;
    }

    public Optional<GroupChange> at(String label) {
        return live().contains(label)
                ? Optional.of(test(List.of(List.of(label))).get(0))
                : Optional.empty();
    }

    /** Each channel's change in one band, in percent. */
    public Map<String, Double> byChannel(Band band) {
        Map<String, Double> changes = new LinkedHashMap<>();
        live().forEach(label -> changes.put(label, band.mean(EpochSpectra.channel(percent, labels.indexOf(label)))));
        return changes;
    }

    public List<String> live() {
        return IntStream.range(0, labels.size())
                .filter(channel -> Arrays.stream(EpochSpectra.channel(before, channel))
                        .allMatch(density -> density > FLAT_DENSITY))
                .mapToObj(labels::get)
                .toList();
    }

    private List<GroupChange> test(List<List<String>> groups) {
        List<int[]> members = groups.stream()
                .map(group -> group.stream().mapToInt(labels::indexOf).toArray())
                .toList();
        List<GroupChange.Test> tests = members.stream()
                .flatMap(channels -> Stream.of(Band.values()).map(band -> test(channels, band)))
                .toList();
        double[] adjusted = FalseDiscovery.adjust(
                tests.stream().mapToDouble(GroupChange.Test::pValue).toArray());
        List<GroupChange> changes = new ArrayList<>();
        int next = 0;
        for (int group = 0; group < groups.size(); group++) {
            Map<Band, GroupChange.Test> byBand = new EnumMap<>(Band.class);
            for (Band band : Band.values()) {
                GroupChange.Test test = tests.get(next);
                byBand.put(
                        band, new GroupChange.Test(test.percent(), test.pValue(), adjusted[next++], test.shuffled()));
            }
            int[] channels = members.get(group);
            changes.add(new GroupChange(
                    groups.get(group), mean(before, channels), mean(after, channels), mean(percent, channels), byBand));
        }
        return changes;
    }

    /** A ratio's shuffles are skewed and lie above zero on average, so each tail is counted on its own. */
    private GroupChange.Test test(int[] channels, Band band) {
        double observed = band.mean(mean(percent, channels));
        int column = List.of(Band.values()).indexOf(band);
        double[] draws = shuffled.stream()
                .mapToDouble(draw -> Arrays.stream(channels)
                                .mapToDouble(channel -> draw[channel][column])
                                .sum()
                        / channels.length)
                .toArray();
        double pValue = Permutations.twoSidedPValue(observed, draws);
        return new GroupChange.Test(
                observed, pValue, pValue, new Interval(Sample.quantile(draws, 0.025), Sample.quantile(draws, 0.975)));
    }

    private double[] sum(int[] order, int count) {
        double[] sum = new double[labels.size() * BINS];
        for (int i = 0; i < count; i++) {
            double[] epoch = epochs.get(order[i]);
            for (int bin = 0; bin < sum.length; bin++) {
                sum[bin] += epoch[bin];
            }
        }
        return sum;
    }

    private double[] percent(double[] sumBefore) {
        double sizes = (double) beforeCount / (epochs.size() - beforeCount);
        double[] change = new double[sumBefore.length];
        Arrays.setAll(
                change, i -> 100 * (sizes * (total[i] - sumBefore[i]) / Math.max(FLAT_DENSITY, sumBefore[i]) - 1));
        return change;
    }

    private double[][] byBand(double[] values) {
        return IntStream.range(0, labels.size())
                .mapToObj(channel -> EpochSpectra.channel(values, channel))
                .map(row -> Stream.of(Band.values())
                        .mapToDouble(band -> band.mean(row))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] mean(double[] values, int[] channels) {
        double[] mean = new double[BINS];
        Arrays.setAll(
                mean,
                bin -> Arrays.stream(channels)
                                .mapToDouble(channel -> values[channel * BINS + bin])
                                .sum()
                        / channels.length);
        return mean;
    }
}
