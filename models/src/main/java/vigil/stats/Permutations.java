package vigil.stats;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import vigil.dsp.Parallel;
import vigil.dsp.Progress;

/** A permutation test: {@link #scores} of shuffled labels, and the {@link #pValue} of the true score among them. */
public final class Permutations {
    private static final double SAME_SCORE = 1e-12;

    private Permutations() {}

    /** Runs the draws on all cores, each with its {@link #random}. The results are in order, and repeat for a seed. */
    public static <T> List<T> draws(int count, long seed, Progress progress, Function<RandomGenerator, T> draw) {
        Runnable afterDraw = progress.counter(count);
        return Parallel.map(count, number -> {
            T result = draw.apply(random(seed, number));
            afterDraw.run();
            return result;
        });
    }

    /** {@link #draws} that give one score each. */
    public static double[] scores(int count, long seed, Progress progress, ToDoubleFunction<RandomGenerator> draw) {
        return draws(count, seed, progress, draw::applyAsDouble).stream()
                .mapToDouble(score -> score)
                .toArray();
    }

    /** The generator of one numbered draw, so that draws may run on any thread in any order. */
    public static RandomGenerator random(long seed, int draw) {
        return new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + draw).nextLong());
    }

    /** 0 to count − 1 in random order. */
    public static int[] order(int count, RandomGenerator random) {
        return shuffled(IntStream.range(0, count).toArray(), random);
    }

    public static int[] shuffled(int[] values, RandomGenerator random) {
        int[] copy = values.clone();
        for (int i = copy.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int held = copy[i];
            copy[i] = copy[other];
            copy[other] = held;
        }
        return copy;
    }

    /** One of them, each as likely. */
    public static <T> T any(List<T> items, RandomGenerator random) {
        return items.get(random.nextInt(items.size()));
    }

    /** One-sided, higher is better. The observed score counts as a draw, so p is never 0 (Phipson and Smyth 2010). */
    public static double pValue(double observed, double[] shuffledScores) {
        long asGood = Arrays.stream(shuffledScores)
                .filter(score -> score >= observed - SAME_SCORE)
                .count();
        return (asGood + 1.0) / (shuffledScores.length + 1);
    }

    /** Twice the smaller tail. Each is counted on its own, since the draws may be skewed. */
    public static double twoSidedPValue(double observed, double[] draws) {
        double below = pValue(-observed, Arrays.stream(draws).map(draw -> -draw).toArray());
        return Math.min(1, 2 * Math.min(pValue(observed, draws), below));
    }
}
