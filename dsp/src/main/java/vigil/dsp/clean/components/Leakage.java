package vigil.dsp.clean.components;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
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

    /** The component's weights over the channels, less what the others explain of it. */
    static double[] cancelled(Component component, Kind kind, List<Component> others, double quietMicrovolts) {
        double rateHz = component.rateHz();
        return switch (kind) {
            case OCULAR -> {
                float[] movements = EyeMovements.isolated(component.course(), quietMicrovolts, rateHz);
                List<Component> steady = others.stream()
                        .filter(other -> isSteady(EyeMovements.inBand(other.passingCourse(), rateHz), movements))
                        .toList();
                yield regressed(component, steady, row -> between(movements, EyeMovements.inBand(row, rateHz)));
            }
            case MUSCULAR -> regressed(component, others, row -> Muscular.inBand(row, rateHz));
            // Averaging the beats already cancels what is not in step with them.
            case CARDIAC -> component.unmixing();
        };
    }

    private static double[] regressed(Component component, List<Component> others, UnaryOperator<float[]> part) {
        float[] own = Rows.sample(part.apply(component.course()), MOST_SAMPLES);
        if (others.isEmpty() || own.length < FEWEST_SAMPLES_PER_WEIGHT * others.size()) {
            return component.unmixing();
        }
        DMatrixRMaj sources = new DMatrixRMaj(own.length, others.size());
        for (int other = 0; other < others.size(); other++) {
            fill(sources, other, Rows.sample(part.apply(others.get(other).passingCourse()), MOST_SAMPLES));
        }
        DMatrixRMaj target = new DMatrixRMaj(own.length, 1);
        fill(target, 0, own);
        DMatrixRMaj leaks = new DMatrixRMaj(others.size(), 1);
        if (!CommonOps_DDRM.solve(sources, target, leaks)) {
            return component.unmixing();
        }
        double[] weights = component.unmixing().clone();
        for (int other = 0; other < others.size(); other++) {
            for (int channel = 0; channel < weights.length; channel++) {
                weights[channel] -= leaks.get(other) * others.get(other).unmixing()[channel];
            }
        }
        return weights;
    }

    /** A source that grows while the eyes move holds part of the movement, which would then be put back. */
    private static boolean isSteady(float[] row, float[] movements) {
        float[] calm = between(movements, row);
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

    private static void fill(DMatrixRMaj matrix, int column, float[] values) {
        for (int i = 0; i < values.length; i++) {
            matrix.set(i, column, values[i]);
        }
    }
}
