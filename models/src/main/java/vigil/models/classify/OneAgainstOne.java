package vigil.models.classify;

/** Turns the margins between pairs of classes, ordered (0, 1), (0, 2), … (1, 2), …, into one score a class. */
public final class OneAgainstOne {
    private OneAgainstOne() {}

    public static int pairs(int classes) {
        return classes * (classes - 1) / 2;
    }

    /**
     * A positive margin is a vote for the pair's second class. The summed margins, squeezed to under a third of a vote,
     * break ties and rank cases, as in scikit-learn. Two classes keep their one margin as it is.
     */
    public static double[] scores(double[] margins, int classes) {
        if (classes == 2) {
            return new double[] {-margins[0], margins[0]};
        }
        double[] votes = new double[classes];
        double[] sums = new double[classes];
        int pair = 0;
        for (int first = 0; first < classes; first++) {
            for (int second = first + 1; second < classes; second++, pair++) {
                votes[margins[pair] > 0 ? second : first]++;
                sums[first] -= margins[pair];
                sums[second] += margins[pair];
            }
        }
        for (int label = 0; label < classes; label++) {
            votes[label] += sums[label] / (3 * (Math.abs(sums[label]) + 1));
        }
        return votes;
    }
}
