package vigil.models.patterns;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import vigil.dsp.montage.Side;

/**
 * What the network makes of one page.
 *
 * @param logits the log-odds of each pattern
 * @param ratesHz the rate that each pattern would have; NaN if it would have none
 * @param leftLead the natural logarithm of how much larger the suspect waves are on the left
 */
record Verdict(double startSeconds, float[] logits, double[] ratesHz, double leftLead) {
    /** The network takes one trace's features to its log-odds of each pattern. */
    static Verdict of(Page page, UnaryOperator<float[]> network) {
        float[][] logits = Arrays.stream(page.features()).map(network).toArray(float[][]::new);
        Trace clearest = page.traces().get(Pooling.suspects(logits)[0]);
        return new Verdict(
                page.startSeconds(),
                Pooling.pooled(logits),
                Arrays.stream(Pattern.values()).mapToDouble(clearest::rateHz).toArray(),
                Trace.log(suspectPower(page, logits, Side.LEFT) / suspectPower(page, logits, Side.RIGHT)) / 2);
    }

    Verdict startingAt(double seconds) {
        return new Verdict(seconds, logits, ratesHz, leftLead);
    }

    /** The log-odds of any pattern. */
    double evidence() {
        return Pooling.evidence(logits);
    }

    /** How likely that pattern is, given that there is one. */
    double share(Pattern pattern) {
        return StrictMath.exp(logits[pattern.output()] - evidence());
    }

    /** Each trace's power counts by its odds against the page's, but no more than fully. */
    private static double suspectPower(Page page, float[][] logits, Side side) {
        double ofPage = Pooling.evidence(Pooling.pooled(logits));
        double power = 1e-9;
        for (int i = 0; i < logits.length; i++) {
            Trace trace = page.traces().get(i);
            if (trace.derivation().side() == side) {
                double weight = StrictMath.exp(Math.min(0, Pooling.evidence(logits[i]) - ofPage) / 3);
                power += weight * trace.slowRmsUv() * trace.slowRmsUv();
            }
        }
        return power;
    }
}
