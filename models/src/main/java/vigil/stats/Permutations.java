package vigil.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Shuffles, and the p-value of a score among the scores of shuffled labels. */
public final class Permutations {
    private static final double SAME_SCORE = 1e-12;

    private Permutations() {}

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

    /** One-sided, higher is better. The observed score counts as a draw, so p is never 0 (Phipson and Smyth 2010). */
    public static double pValue(double observed, double[] shuffledScores) {
        long asGood = Arrays.stream(shuffledScores)
                .filter(score -> score >= observed - SAME_SCORE)
                .count();
        return (asGood + 1.0) / (shuffledScores.length + 1);
    }
}
