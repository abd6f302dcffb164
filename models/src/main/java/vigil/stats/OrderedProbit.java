package vigil.stats;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Regression of an ordered outcome, seen as a normal variable cut at unknown thresholds (McKelvey and Zavoina 1975).
 * The likelihood is concave, so damped Newton steps find its maximum. Parameters are the slopes, then the thresholds.
 */
final class OrderedProbit {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 20;
    private static final double SETTLED = 1e-9;
    private static final double RIDGE = 1e-9;

    /** Stands in for the infinite thresholds below the first level and above the last. */
    private static final double FAR = 40;

    private final double[][] predictors;
    private final int[] levels;
    private final int thresholds;

    private OrderedProbit(double[][] predictors, double[] outcome) {
        this.predictors = predictors;
        double[] distinct =
                Arrays.stream(outcome).map(y -> y + 0.0).sorted().distinct().toArray();
        levels = Arrays.stream(outcome)
                .mapToInt(y -> Arrays.binarySearch(distinct, y + 0.0))
                .toArray();
        thresholds = distinct.length - 1;
    }

    /** The slope of each centred predictor, in units of the hidden variable's residual deviation. */
    static double[] slopes(double[] outcome, double[]... predictors) {
        return Arrays.copyOf(new OrderedProbit(predictors, outcome).maximise(), predictors.length);
    }

    private double[] maximise() {
        double[] parameters = new double[predictors.length + thresholds];
        for (int cut = 0; cut < thresholds; cut++) {
            int highest = cut;
            double share =
                    Arrays.stream(levels).filter(level -> level <= highest).count() / (double) levels.length;
            parameters[predictors.length + cut] = NORMAL.inverseCumulativeProbability(share);
        }
        double likelihood = logLikelihood(parameters);
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && gain > SETTLED; step++) {
            double[] direction = newtonDirection(parameters);
            gain = 0;
            for (int halving = 0; halving < MOST_HALVINGS; halving++) {
                double[] next = moved(parameters, direction, Math.scalb(1.0, -halving));
                double reached = logLikelihood(next);
                if (reached > likelihood - SETTLED) {
                    gain = reached - likelihood;
                    likelihood = reached;
                    parameters = next;
                    break;
                }
            }
        }
        return parameters;
    }

    private static double[] moved(double[] parameters, double[] direction, double length) {
        double[] next = new double[parameters.length];
        Arrays.setAll(next, i -> parameters[i] + length * direction[i]);
        return next;
    }

    private double logLikelihood(double[] parameters) {
        double sum = 0;
        for (int row = 0; row < levels.length; row++) {
            double lower = edge(parameters, row, levels[row] - 1);
            double upper = edge(parameters, row, levels[row]);
            sum += lower < upper ? Math.log(NORMAL.probability(lower, upper)) : Double.NEGATIVE_INFINITY;
        }
        return sum;
    }

    private double[] newtonDirection(double[] parameters) {
        int size = parameters.length;
        DMatrixRMaj gradient = new DMatrixRMaj(size, 1);
        DMatrixRMaj information = CommonOps_DDRM.identity(size);
        CommonOps_DDRM.scale(RIDGE, information);
        for (int row = 0; row < levels.length; row++) {
            addRow(parameters, row, gradient, information);
        }
        DMatrixRMaj direction = new DMatrixRMaj(size, 1);
        return CommonOps_DDRM.solveSPD(information, gradient, direction) ? direction.data : new double[size];
    }

    /** A row bears only on the slopes and on the two thresholds around its level. */
    private void addRow(double[] parameters, int row, DMatrixRMaj gradient, DMatrixRMaj information) {
        double lower = edge(parameters, row, levels[row] - 1);
        double upper = edge(parameters, row, levels[row]);
        double probability = NORMAL.probability(lower, upper);
        double atLower = NORMAL.density(lower) / probability;
        double atUpper = NORMAL.density(upper) / probability;
        int slopes = predictors.length;
        int[] index = new int[slopes + 2];
        double[] byLower = new double[slopes + 2];
        double[] byUpper = new double[slopes + 2];
        for (int i = 0; i < slopes; i++) {
            index[i] = i;
            byLower[i] = -predictors[i][row];
            byUpper[i] = -predictors[i][row];
        }
        // At an open end the density is zero, so the index is never felt.
        index[slopes] = slopes + Math.max(0, levels[row] - 1);
        index[slopes + 1] = slopes + Math.min(thresholds - 1, levels[row]);
        byLower[slopes] = 1;
        byUpper[slopes + 1] = 1;
        for (int i = 0; i < index.length; i++) {
            double slope = atUpper * byUpper[i] - atLower * byLower[i];
            gradient.add(index[i], 0, slope);
            for (int j = 0; j < index.length; j++) {
                double bend = upper * atUpper * byUpper[i] * byUpper[j] - lower * atLower * byLower[i] * byLower[j];
                information.add(index[i], index[j], bend + slope * (atUpper * byUpper[j] - atLower * byLower[j]));
            }
        }
    }

    /** How far a threshold lies above a row's expected hidden value. */
    private double edge(double[] parameters, int row, int threshold) {
        if (threshold < 0 || threshold >= thresholds) {
            return threshold < 0 ? -FAR : FAR;
        }
        double edge = parameters[predictors.length + threshold];
        for (int i = 0; i < predictors.length; i++) {
            edge -= parameters[i] * predictors[i][row];
        }
        return edge;
    }
}
