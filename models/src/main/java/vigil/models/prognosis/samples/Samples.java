package vigil.models.prognosis.samples;

import vigil.models.nn.Shape;
import vigil.stats.Sample;

/**
 * The samples of many patients, in order of patient. The arrays are shared, so nobody changes them.
 *
 * @param labels 1 for the outcome that is predicted, else 0
 */
public record Samples(Shape shape, double[][] rows, int[] labels, int[] patients) {
    public Samples pick(int[] indices) {
        return new Samples(
                shape, Sample.pick(rows, indices), Sample.pick(labels, indices), Sample.pick(patients, indices));
    }
}
