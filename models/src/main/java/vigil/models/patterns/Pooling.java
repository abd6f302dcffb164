package vigil.models.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vigil.models.nn.Layer;
import vigil.models.nn.Mode;
import vigil.models.nn.Parameter;
import vigil.models.nn.Shape;
import vigil.models.quant.Node;
import vigil.stats.Sample;

/**
 * Judges a page by its two most suspect traces. Experts label whole pages, so training must find out for itself which
 * traces hold the pattern. An input is the traces' features in a row; the output is no pattern, then each pattern.
 */
final class Pooling implements Layer {
    private static final int KEPT = 2;
    private static final int PATTERNS = Pattern.values().length;

    private final Layer perTrace;

    Pooling(Layer perTrace) {
        this.perTrace = perTrace;
    }

    /** The log-odds of any pattern, from those of each. */
    static double evidence(float[] logits) {
        double odds = 0;
        for (float logit : logits) {
            odds += StrictMath.exp(logit);
        }
        return StrictMath.log(odds);
    }

    /** The indices of the traces that speak for the page, the most suspect first. */
    static int[] suspects(float[][] logits) {
        double[] evidence = Arrays.stream(logits).mapToDouble(Pooling::evidence).toArray();
        return Arrays.copyOf(Sample.order(logits.length, trace -> -evidence[trace]), Math.min(KEPT, logits.length));
    }

    /** The page's log-odds of each pattern. */
    static float[] pooled(float[][] logits) {
        float[] pooled = new float[PATTERNS];
        for (int trace : suspects(logits)) {
            for (int pattern = 0; pattern < PATTERNS; pattern++) {
                pooled[pattern] += logits[trace][pattern] / KEPT;
            }
        }
        return pooled;
    }

    @Override
    public Shape shape() {
        return new Shape(1, PATTERNS + 1);
    }

    @Override
    public float[][] forward(float[][] batch, Mode mode) {
        List<float[]> kept = new ArrayList<>();
        for (float[] page : batch) {
            float[][] traces = new float[page.length / Page.FEATURES][];
            Arrays.setAll(traces, i -> Arrays.copyOfRange(page, i * Page.FEATURES, (i + 1) * Page.FEATURES));
            for (int trace : suspects(perTrace.forward(traces, Mode.INFERENCE))) {
                kept.add(traces[trace]);
            }
        }
        float[][] logits = perTrace.forward(kept.toArray(float[][]::new), mode);
        float[][] pages = new float[batch.length][PATTERNS + 1];
        for (int page = 0; page < pages.length; page++) {
            float[] pooled = pooled(Arrays.copyOfRange(logits, page * KEPT, (page + 1) * KEPT));
            System.arraycopy(pooled, 0, pages[page], 1, PATTERNS);
        }
        return pages;
    }

    /** It comes first in its network, so nothing reads the gradient at its input. */
    @Override
    public float[][] backward(float[][] gradient) {
        float[][] shared = new float[gradient.length * KEPT][PATTERNS];
        for (int trace = 0; trace < shared.length; trace++) {
            for (int pattern = 0; pattern < PATTERNS; pattern++) {
                shared[trace][pattern] = gradient[trace / KEPT][pattern + 1] / KEPT;
            }
        }
        return perTrace.backward(shared);
    }

    /** The network of one trace; {@link #pooled} does the rest. */
    @Override
    public Node export(Node input) {
        return perTrace.export(input);
    }

    @Override
    public List<Parameter> parameters() {
        return perTrace.parameters();
    }
}
