package vigil.dsp.clean.components;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import vigil.dsp.Parallel;
import vigil.dsp.clean.components.RemovedComponent.Kind;
import vigil.dsp.math.Rows;

/**
 * Takes the other sources out of a component that is subtracted only in part. An ICA leaves its components unrelated
 * over all times and frequencies, but not within one band or between the blinks, and what leaks in there would be
 * subtracted too. Regressing it out (a sidelobe canceller) leaves the gain for the component's own field at 1.
 */
final class Leakage {
    private static final int MOST_SAMPLES = 8192;
    /** With fewer, the weights would fit chance. */
    private static final int FEWEST_SAMPLES_PER_WEIGHT = 50;

    /** In power, from the calm time to the movements. */
    private static final double MOST_GROWTH = 2;

    private Leakage() {}

    /** A component, and the samples of it that are fitted. */
    private record Source(Component component, float[] samples) {
        Source {
            samples = Rows.sample(samples, MOST_SAMPLES);
        }
    }

    /** The component's weights over the channels, less what the others explain of it. */
    static double[] cancelled(Component component, Kind kind, List<Component> others, double quietMicrovolts) {
        return switch (kind) {
            case OCULAR -> betweenMovements(component, others, quietMicrovolts);
            case MUSCULAR -> regressed(fast(component), Parallel.map(others.size(), i -> fast(others.get(i))));
            // Averaging the beats already cancels what is not in step with them.
            case CARDIAC -> component.unmixing();
        };
    }

    private static Source fast(Component component) {
        return new Source(component, Muscular.inBand(component.passingCourse(), component.rateHz()));
    }

    private static double[] betweenMovements(Component eyes, List<Component> others, double quietMicrovolts) {
        float[] movements = EyeMovements.isolated(eyes.course(), quietMicrovolts, eyes.rateHz());
        List<Optional<Source>> steady = Parallel.map(others.size(), i -> {
            float[] row = EyeMovements.inBand(others.get(i).passingCourse(), eyes.rateHz());
            float[] calm = between(movements, row);
            return isSteady(row, calm) ? Optional.of(new Source(others.get(i), calm)) : Optional.empty();
        });
        Source own = new Source(eyes, between(movements, EyeMovements.inBand(eyes.course(), eyes.rateHz())));
        return regressed(own, steady.stream().flatMap(Optional::stream).toList());
    }

    private static double[] regressed(Source own, List<Source> others) {
        double[] weights = own.component.unmixing().clone();
        int count = others.size();
        if (count == 0 || own.samples.length < FEWEST_SAMPLES_PER_WEIGHT * count) {
            return weights;
        }
        // Components are nearly unrelated, so the normal equations are well conditioned.
        DMatrixRMaj products = new DMatrixRMaj(count, count);
        DMatrixRMaj shared = new DMatrixRMaj(count, 1);
        for (int i = 0; i < count; i++) {
            shared.set(i, product(others.get(i), own));
            for (int j = 0; j <= i; j++) {
                products.set(i, j, product(others.get(i), others.get(j)));
                products.set(j, i, products.get(i, j));
            }
        }
        DMatrixRMaj leaks = new DMatrixRMaj(count, 1);
        if (CommonOps_DDRM.solve(products, shared, leaks) && !MatrixFeatures_DDRM.hasUncountable(leaks)) {
            for (int i = 0; i < count; i++) {
                for (int channel = 0; channel < weights.length; channel++) {
                    weights[channel] -= leaks.get(i) * others.get(i).component.unmixing()[channel];
                }
            }
        }
        return weights;
    }

    private static double product(Source first, Source second) {
        return Rows.dot(first.samples, second.samples, 0, first.samples.length);
    }

    /** A source that grows while the eyes move holds part of the movement, which would then be put back. */
    private static boolean isSteady(float[] row, float[] calm) {
        double calmEnergy = Rows.dot(calm, calm, 0, calm.length);
        double movingEnergy = Rows.dot(row, row, 0, row.length) - calmEnergy;
        return movingEnergy * calm.length <= MOST_GROWTH * calmEnergy * (row.length - calm.length);
    }

    /** The samples of the row at which there is no movement. */
    private static float[] between(float[] movements, float[] row) {
        float[] calm = new float[row.length];
        int count = 0;
        for (int i = 0; i < row.length; i++) {
            if (movements[i] == 0) {
                calm[count++] = row[i];
            }
        }
        return Arrays.copyOf(calm, count);
    }
}
