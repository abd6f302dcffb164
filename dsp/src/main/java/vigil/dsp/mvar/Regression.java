package vigil.dsp.mvar;

import java.util.Arrays;
import java.util.Optional;

/**
 * The regression of the present on the past, factorised once. The lags stand in rising order, so the leading part of
 * the one Cholesky factor solves every lower order on the same rows.
 */
final class Regression {
    /** A column whose own share of variance is smaller than this is rounding noise. */
    private static final double LEAST_PIVOT = 1e-11;

    private final int channels;
    private final int past;
    private final double[][] sums;

    /** Upper triangular over [past; present]; only the past's rows are kept. */
    private final double[][] factor;

    private Regression(int channels, double[][] sums, double[][] factor) {
        this.channels = channels;
        this.sums = sums;
        this.factor = factor;
        past = factor.length;
    }

    /** Empty when the lagged channels are linearly dependent. */
    static Optional<Regression> of(LaggedProducts products, int[] draw) {
        int channels = products.channels();
        double[][] sums = products.sum(draw);
        int past = sums.length - channels;
        double[][] factor = new double[past][];
        for (int row = 0; row < past; row++) {
            factor[row] = sums[channels + row];
            System.arraycopy(factor[row], channels + row, factor[row], row, past - row);
            for (int channel = 0; channel < channels; channel++) {
                factor[row][past + channel] = sums[channel][channels + row];
            }
        }
        return factorise(factor)
                ? Optional.of(new Regression(channels, Arrays.copyOf(sums, channels), factor))
                : Optional.empty();
    }

    /** ln det of the residuals' sum of squares, for orders 1, 2, …; NaN where it is singular. */
    double[] logDeterminants() {
        double[] logDeterminants = new double[past / channels];
        double[][] residuals = new double[channels][];
        Arrays.setAll(residuals, channel -> Arrays.copyOf(sums[channel], channels));
        for (int lag = 0; lag < logDeterminants.length; lag++) {
            for (int row = lag * channels; row < (lag + 1) * channels; row++) {
                double[] explained = Arrays.copyOfRange(factor[row], past, past + channels);
                for (int channel = 0; channel < channels; channel++) {
                    Rows.add(residuals[channel], explained, -explained[channel], channel, channels);
                }
            }
            logDeterminants[lag] = logDeterminant(residuals);
        }
        return logDeterminants;
    }

    MvarModel solve(int rows) {
        double[][] inverse = inverseTransposedFactor();
        double[][] coefficients = new double[channels][past];
        double[] noiseVariances = new double[channels];
        double[] explained = new double[past];
        for (int target = 0; target < channels; target++) {
            double residual = sums[target][target];
            for (int row = 0; row < past; row++) {
                explained[row] = factor[row][past + target];
                residual -= explained[row] * explained[row];
            }
            addTriangle(coefficients[target], inverse, explained, past);
            noiseVariances[target] = residual / (rows - past);
        }
        return new MvarModel(coefficients, noiseVariances, sourceBlocks(inverse));
    }

    /** The lower triangular W, for which W′·W is the inverse of the past's sums. */
    private double[][] inverseTransposedFactor() {
        double[][] inverse = new double[past][past];
        double[] weights = new double[past];
        for (int row = 0; row < past; row++) {
            for (int k = 0; k < row; k++) {
                weights[k] = -factor[k][row];
            }
            addTriangle(inverse[row], inverse, weights, row);
            inverse[row][row] = 1;
            Rows.scale(inverse[row], 1 / factor[row][row], 0, row + 1);
        }
        return inverse;
    }

    /** Adds the first rows of a lower triangle, weighted, and skips its zeros. */
    private static void addTriangle(double[] target, double[][] lower, double[] weights, int rows) {
        for (int first = 0; first < rows; first += Rows.CACHED) {
            int end = Math.min(rows, first + Rows.CACHED);
            Rows.addWeighted(target, lower, weights, first, end, 0, end);
        }
    }

    /** Of W′·W, only the entries between two lags of one source. */
    private double[][][] sourceBlocks(double[][] inverse) {
        int order = past / channels;
        double[][][] blocks = new double[channels][order][order];
        double[][] columns = new double[order][past];
        for (int source = 0; source < channels; source++) {
            for (int r = 0; r < order; r++) {
                int column = r * channels + source;
                for (int row = column; row < past; row++) {
                    columns[r][row] = inverse[row][column];
                }
                for (int s = 0; s <= r; s++) {
                    double sum = 0;
                    for (int row = column; row < past; row++) {
                        sum += columns[r][row] * columns[s][row];
                    }
                    blocks[source][r][s] = sum;
                    blocks[source][s][r] = sum;
                }
            }
        }
        return blocks;
    }

    private static double logDeterminant(double[][] upper) {
        double[][] copy = new double[upper.length][];
        Arrays.setAll(copy, row -> upper[row].clone());
        if (!factorise(copy)) {
            return Double.NaN;
        }
        double sum = 0;
        for (int row = 0; row < copy.length; row++) {
            sum += 2 * Math.log(copy[row][row]);
        }
        return sum;
    }

    /** Cholesky, in place, on the leading rows of an upper triangle. */
    private static boolean factorise(double[][] rows) {
        double[] weights = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            double[] target = rows[row];
            double variance = target[row];
            for (int k = 0; k < row; k++) {
                weights[k] = -rows[k][row];
            }
            Rows.addWeighted(target, rows, weights, 0, row, row, target.length);
            if (!(target[row] > LEAST_PIVOT * variance)) {
                return false;
            }
            Rows.scale(target, 1 / Math.sqrt(target[row]), row, target.length);
        }
        return true;
    }
}
