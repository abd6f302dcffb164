package vigil.models.classify;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import vigil.dsp.math.Rows;

/**
 * Two-class linear discriminant analysis on standardised features, with Ledoit and Wolf's (2004) shrinkage.
 *
 * <p>The covariance over all rows differs from that within classes only along the line between the class means, so both
 * give the same direction. The first does not depend on the labels: it is inverted once, and each further set of labels
 * costs one pass over the rows. Any thread may call {@link #fit}.
 */
public final class ShrinkageLda {
    /** Keeps the covariance invertible when features repeat each other exactly. */
    private static final double LEAST_SHRINKAGE = 1e-6;

    private final Standardiser scaling;
    private final double[][] scaled;
    private final double[][] precision;

    private ShrinkageLda(Standardiser scaling, double[][] scaled, double[][] precision) {
        this.scaling = scaling;
        this.scaled = scaled;
        this.precision = precision;
    }

    public static Learner learner() {
        return (rows, labels) -> prepare(rows).fit(labels);
    }

    public static ShrinkageLda prepare(double[][] rows) {
        Standardiser scaling = Standardiser.fit(rows);
        double[][] scaled = scaling.apply(rows);
        DMatrixRMaj covariance = new DMatrixRMaj(covariance(scaled));
        shrink(covariance, scaled);
        if (!CommonOps_DDRM.invertSPD(covariance, covariance)) {
            throw new IllegalArgumentException("the features must be finite");
        }
        return new ShrinkageLda(scaling, scaled, covariance.get2DData());
    }

    /** The log odds of label 1 against 0, as a function of unscaled rows. */
    public LinearFunction fit(int[] labels) {
        int[] sizes = Labels.sizes(labels);
        if (sizes.length != 2) {
            throw new IllegalArgumentException("expected two classes, got " + sizes.length);
        }
        // The rows are centred, so one class's sum gives both means.
        double[] difference = new double[precision.length];
        double perRow = 1.0 / sizes[0] + 1.0 / sizes[1];
        for (int row = 0; row < labels.length; row++) {
            if (labels[row] == 1) {
                addScaled(difference, perRow, scaled[row]);
            }
        }
        double[] weights = new double[difference.length];
        for (int i = 0; i < difference.length; i++) {
            addScaled(weights, difference[i], precision[i]);
        }
        double share = (double) sizes[1] / labels.length;
        double separation = Rows.dot(weights, difference);
        // Shrinking can leave no variance within the classes when they lie far apart; the direction is still right.
        double gain = 1 / Math.max(0.01, 1 - share * (1 - share) * separation);
        Arrays.setAll(weights, i -> gain * weights[i] / scaling.deviations()[i]);
        return new LinearFunction(weights, -gain * (0.5 - share) * separation - Rows.dot(weights, scaling.means()));
    }

    private static double[][] covariance(double[][] centred) {
        int width = centred[0].length;
        double[][] covariance = new double[width][width];
        for (int i = 0; i < width; i++) {
            double[] line = covariance[i];
            for (double[] row : centred) {
                double factor = row[i] / centred.length;
                for (int j = 0; j <= i; j++) {
                    line[j] += factor * row[j];
                }
            }
            for (int j = 0; j < i; j++) {
                covariance[j][i] = line[j];
            }
        }
        return covariance;
    }

    private static void shrink(DMatrixRMaj covariance, double[][] centred) {
        double meanVariance = CommonOps_DDRM.trace(covariance) / covariance.numRows;
        double squares = Rows.dot(covariance.data, covariance.data);
        double fourthMoment = Arrays.stream(centred)
                .mapToDouble(row -> Math.pow(Rows.dot(row, row), 2))
                .average()
                .orElseThrow();
        double samplingError = (fourthMoment - squares) / centred.length;
        double distance = squares - covariance.numRows * meanVariance * meanVariance;
        double shrinkage = samplingError < distance ? Math.max(LEAST_SHRINKAGE, samplingError / distance) : 1;
        CommonOps_DDRM.scale(1 - shrinkage, covariance);
        for (int i = 0; i < covariance.numRows; i++) {
            covariance.add(i, i, shrinkage * (meanVariance > 0 ? meanVariance : 1));
        }
    }

    private static void addScaled(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
