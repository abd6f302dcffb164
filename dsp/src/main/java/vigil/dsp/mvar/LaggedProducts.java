package vigil.dsp.mvar;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.Parallel;

/**
 * The sums of products that a least-squares fit of one order needs, ready for any draw of the epochs.
 *
 * <p>With w(t) = [x(t); x(t−1); …; x(t−order)], they are Σ w·w′ over t = order … T−1 of each epoch. Only the first block
 * row is multiplied out, once per epoch. Every other block is its upper left neighbour plus one term from the epoch's
 * start and minus one from its end.
 */
public final class LaggedProducts {
    private final int channels;
    private final int order;
    private final int rowsPerEpoch;
    private final List<Epoch> epochs;

    /** {@code head} and {@code tail} are the first and last {@code order} samples, latest first. */
    private record Epoch(double[][] firstBlockRow, double[] head, double[] tail) {}

    /** Takes equally long epochs as {@code [channel][sample]}. Means are not removed. */
    public LaggedProducts(List<double[][]> epochs, int order) {
        int samples = epochs.get(0)[0].length;
        if (order < 1 || order >= samples) {
            throw new IllegalArgumentException("order " + order + " does not fit epochs of " + samples + " samples");
        }
        this.order = order;
        channels = epochs.get(0).length;
        rowsPerEpoch = samples - order;
        this.epochs = Parallel.map(epochs.size(), index -> prepare(epochs.get(index)));
    }

    public int order() {
        return order;
    }

    int channels() {
        return channels;
    }

    int rows(int[] draw) {
        return draw.length * rowsPerEpoch;
    }

    /** The upper triangle of Σ w·w′ over the drawn epochs. */
    double[][] sum(int[] draw) {
        int size = channels * (order + 1);
        double[][] sums = new double[size][];
        Arrays.setAll(sums, row -> row < channels ? firstBlockRow(draw, row) : new double[size]);
        double[][] ends = new double[2 * draw.length][];
        for (int k = 0; k < draw.length; k++) {
            Epoch epoch = epochs.get(draw[k]);
            ends[2 * k] = epoch.head();
            ends[2 * k + 1] = epoch.tail();
        }
        int past = size - channels;
        double[][] steps = endTerms(ends, past);
        for (int row = 0; row < past; row++) {
            Rows.add(steps[row], sums[row], 1, row, past);
            System.arraycopy(steps[row], row, sums[row + channels], row + channels, past - row);
        }
        return sums;
    }

    private double[] firstBlockRow(int[] draw, int channel) {
        double[][] parts = new double[draw.length][];
        Arrays.setAll(parts, k -> epochs.get(draw[k]).firstBlockRow()[channel]);
        double[] ones = new double[draw.length];
        Arrays.fill(ones, 1);
        double[] sum = new double[parts[0].length];
        Rows.addWeighted(sum, parts, ones, 0, parts.length, 0, sum.length);
        return sum;
    }

    /** The upper triangle of Σ head·head′ − tail·tail′, from heads and tails in turn. */
    private static double[][] endTerms(double[][] ends, int past) {
        double[][] terms = new double[past][past];
        double[] weights = new double[ends.length];
        for (int first = 0; first < ends.length; first += Rows.CACHED) {
            int end = Math.min(ends.length, first + Rows.CACHED);
            for (int row = 0; row < past; row++) {
                for (int k = first; k < end; k += 2) {
                    weights[k] = ends[k][row];
                    weights[k + 1] = -ends[k + 1][row];
                }
                Rows.addWeighted(terms[row], ends, weights, first, end, row, past);
            }
        }
        return terms;
    }

    private Epoch prepare(double[][] signal) {
        int samples = rowsPerEpoch + order;
        double[] latestFirst = new double[samples * channels];
        for (int channel = 0; channel < channels; channel++) {
            for (int t = 0; t < samples; t++) {
                latestFirst[(samples - 1 - t) * channels + channel] = signal[channel][t];
            }
        }
        int size = channels * (order + 1);
        double[][] lagged = new double[samples][];
        for (int t = order; t < samples; t++) {
            int start = (samples - 1 - t) * channels;
            lagged[t] = Arrays.copyOfRange(latestFirst, start, start + size);
        }
        double[][] firstBlockRow = new double[channels][size];
        for (int channel = 0; channel < channels; channel++) {
            Rows.addWeighted(firstBlockRow[channel], lagged, signal[channel], order, samples, 0, size);
        }
        return new Epoch(
                firstBlockRow,
                Arrays.copyOfRange(latestFirst, rowsPerEpoch * channels, latestFirst.length),
                Arrays.copyOf(latestFirst, order * channels));
    }
}
