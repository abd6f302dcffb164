package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vigil.dsp.NumberText;
import vigil.dsp.Parallel;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Excerpt;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Sites;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;
import vigil.dsp.spline.SphericalSpline;

/**
 * Predicts each channel from many random subsets of the channels. Few subsets hold a bad one, so the median prediction
 * is sound, and a channel that departs from it does not belong at its site.
 */
final class Ransac {
    private static final int SUBSETS = 50;
    private static final double SUBSET_SHARE = 0.25;
    private static final int SMALLEST_SUBSET = 4;
    private static final double LEAST_R = 0.75;
    private static final double MOST_FAILED_SHARE = 0.4;
    /** Of the typical channel's size. Beside the reference, or at a sparse cap's rim, a small error gives a poor r. */
    private static final double LEAST_ERROR = 0.8;

    private static final int SAMPLES_PER_WINDOW = 80;

    private final float[][] samples;
    private final int[][] subsets = new int[SUBSETS][];
    /** {@code [subset][predicted channel][member]}. */
    private final double[][][] weights = new double[SUBSETS][][];

    /** Of the windows: those with a poor correlation, and those with a large error as well. */
    private record Shares(double unlike, double failed) {}

    private Ransac(Recording placed, int subsetSize, long seed) {
        List<Span> windows = Windows.of(placed.info(), Excerpt.WINDOW_SECONDS);
        int[] all = IntStream.range(0, placed.data().length).toArray();
        samples = Arrays.stream(placed.data()).map(row -> sample(row, windows)).toArray(float[][]::new);
        SphericalSpline spline =
                new SphericalSpline(placed.labels().stream().map(Sites::place).toList());
        SplittableRandom random = new SplittableRandom(seed);
        for (int subset = 0; subset < SUBSETS; subset++) {
            subsets[subset] = draw(all, subsetSize, random);
            weights[subset] = spline.interpolation(subsets[subset], all);
        }
    }

    static List<BadChannel> unpredictable(Recording excerpt, long seed) {
        List<String> labels = Sites.among(excerpt.labels());
        int subsetSize = (int) Math.round(SUBSET_SHARE * labels.size());
        if (SUBSET_SHARE * labels.size() < SMALLEST_SUBSET) {
            return List.of();
        }
        Ransac ransac = new Ransac(excerpt.pick(labels), subsetSize, seed);
        List<Shares> shares = Parallel.map(labels.size(), ransac::judge);
        // Where most channels are unlike their prediction, there is no consensus to depart from.
        if (2 * shares.stream().filter(own -> own.unlike > MOST_FAILED_SHARE).count() >= labels.size()) {
            return List.of();
        }
        List<BadChannel> found = new ArrayList<>();
        for (int channel = 0; channel < labels.size(); channel++) {
            if (shares.get(channel).failed > MOST_FAILED_SHARE) {
                String reason = NumberText.format(
                        "departs from what the other channels predict for %.0f%% of the time",
                        100 * shares.get(channel).failed);
                found.add(new BadChannel(labels.get(channel), Fault.UNPREDICTABLE, reason));
            }
        }
        return found;
    }

    private Shares judge(int channel) {
        float[] predicted = predict(channel);
        float[] error = Rows.minus(predicted, samples[channel]);
        int unlike = 0;
        int failed = 0;
        for (int from = 0; from < predicted.length; from += SAMPLES_PER_WINDOW) {
            int to = from + SAMPLES_PER_WINDOW;
            if (Rows.correlation(samples[channel], predicted, from, to) < LEAST_R) {
                unlike++;
                double typical = typicalSize(from, to);
                if (typical >= Correlations.LEAST_EEG_MICROVOLTS && Rows.rms(error, from, to) > LEAST_ERROR * typical) {
                    failed++;
                }
            }
        }
        double windows = (double) predicted.length / SAMPLES_PER_WINDOW;
        return new Shares(unlike / windows, failed / windows);
    }

    private double typicalSize(int from, int to) {
        return Robust.medianOf(samples, row -> Rows.rms(row, from, to));
    }

    private float[] predict(int channel) {
        float[][] predictions = new float[SUBSETS][samples[channel].length];
        for (int subset = 0; subset < SUBSETS; subset++) {
            float[] prediction = predictions[subset];
            for (int member = 0; member < subsets[subset].length; member++) {
                float weight = (float) weights[subset][channel][member];
                Rows.addScaled(prediction, weight, samples[subsets[subset][member]], 0, prediction.length);
            }
        }
        float[] median = new float[samples[channel].length];
        double[] votes = new double[SUBSETS];
        for (int i = 0; i < median.length; i++) {
            median[i] = medianAt(i, predictions, votes);
        }
        return median;
    }

    private static float medianAt(int sample, float[][] predictions, double[] votes) {
        for (int subset = 0; subset < votes.length; subset++) {
            votes[subset] = predictions[subset][sample];
        }
        return (float) Robust.medianInPlace(votes);
    }

    private static float[] sample(float[] row, List<Span> windows) {
        float[] samples = new float[windows.size() * SAMPLES_PER_WINDOW];
        for (int i = 0; i < windows.size(); i++) {
            float[] window = Arrays.copyOfRange(
                    row, windows.get(i).from(), windows.get(i).to());
            System.arraycopy(
                    Rows.sample(window, SAMPLES_PER_WINDOW), 0, samples, i * SAMPLES_PER_WINDOW, SAMPLES_PER_WINDOW);
        }
        return samples;
    }

    private static int[] draw(int[] all, int size, SplittableRandom random) {
        int[] left = all.clone();
        int[] drawn = new int[size];
        for (int i = 0; i < size; i++) {
            int pick = i + random.nextInt(left.length - i);
            drawn[i] = left[pick];
            left[pick] = left[i];
        }
        return drawn;
    }
}
