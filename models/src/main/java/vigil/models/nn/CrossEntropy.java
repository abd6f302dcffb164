package vigil.models.nn;

import java.util.List;

/**
 * The weighted mean cross-entropy of a batch.
 *
 * @param gradient of that loss at the logits
 */
public record CrossEntropy(double loss, float[][] gradient) {
    public static CrossEntropy of(float[][] logits, List<Example> examples) {
        double totalWeight = examples.stream().mapToDouble(Example::weight).sum();
        double loss = 0;
        float[][] gradient = new float[logits.length][logits[0].length];
        for (int i = 0; i < logits.length; i++) {
            Example example = examples.get(i);
            double share = example.weight() / totalWeight;
            double logTotal = logSumExp(logits[i]);
            loss += share * (logTotal - logits[i][example.label()]);
            for (int label = 0; label < logits[i].length; label++) {
                double target = label == example.label() ? 1 : 0;
                gradient[i][label] = (float) (share * (StrictMath.exp(logits[i][label] - logTotal) - target));
            }
        }
        return new CrossEntropy(loss, gradient);
    }

    /** The softmax's share for one class. */
    public static double probability(float[] logits, int label) {
        return StrictMath.exp(logits[label] - logSumExp(logits));
    }

    private static double logSumExp(float[] logits) {
        double largest = Double.NEGATIVE_INFINITY;
        for (float logit : logits) {
            largest = Math.max(largest, logit);
        }
        double sum = 0;
        for (float logit : logits) {
            sum += StrictMath.exp(logit - largest);
        }
        return largest + StrictMath.log(sum);
    }
}
