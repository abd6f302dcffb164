package vigil.models.intervention.decoding;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import vigil.models.nn.Example;
import vigil.models.nn.Trainer;
import vigil.models.quant.Node;
import vigil.models.sinc.Passband;
import vigil.models.sinc.SincShallowNet;
import vigil.stats.Confusion;
import vigil.stats.Roc;

/**
 * What is kept of one trained network.
 *
 * @param keptPass the pass with the lowest validation loss, from 1
 * @param scores the log odds of the later side, for each test epoch
 * @param graph its weights, for the quantiser
 */
public record Trained(Split split, int keptPass, double[] scores, List<Filter> filters, Node graph) {
    /**
     * One band-pass.
     *
     * @param relevance DeepLIFT's mean over channels, time and the later side's test epochs
     * @param channelWeights absolute
     */
    public record Filter(Passband passband, double relevance, double[] channelWeights) {}

    public static Trained on(Split split, int passes, long seed, Runnable afterPass) {
        int inputs = split.test().get(0).plain().length;
        RandomGenerator random = new SplittableRandom(seed);
        SincShallowNet network = new SincShallowNet(inputs / SincShallowNet.EPOCH_SAMPLES, random);
        int keptPass = SincShallowNet.trainer(passes)
                .fit(
                        network.layers(),
                        examples(split.training()),
                        examples(split.validation()),
                        random.nextLong(),
                        afterPass);
        float[][] logits = Trainer.predict(
                network.layers(), split.test().stream().map(Row::encoded).toList());
        double[] scores =
                Arrays.stream(logits).mapToDouble(pair -> pair[1] - pair[0]).toArray();
        double[][] contributions = network.contributions(
                split.test().stream()
                        .filter(row -> row.label() == 1)
                        .map(Row::encoded)
                        .toList(),
                1);
        List<Passband> passbands = network.passbands();
        List<Filter> filters = IntStream.range(0, passbands.size())
                .mapToObj(filter -> new Filter(
                        passbands.get(filter),
                        Arrays.stream(contributions)
                                        .mapToDouble(epoch -> epoch[filter])
                                        .average()
                                        .orElseThrow()
                                / inputs,
                        network.channelWeights(filter)))
                .toList();
        return new Trained(split, keptPass, scores, filters, network.export());
    }

    public int[] labels() {
        return split.test().stream().mapToInt(Row::label).toArray();
    }

    public double auc() {
        return Roc.auc(scores, labels());
    }

    public Confusion confusion() {
        return Confusion.of(labels(), scores, 0);
    }

    private static List<Example> examples(List<Row> rows) {
        return Example.balanced(rows.stream()
                .map(row -> new Example(row.encoded(), row.label(), 1))
                .toList());
    }
}
