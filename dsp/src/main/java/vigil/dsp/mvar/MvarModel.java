package vigil.dsp.mvar;

import java.util.Arrays;
import java.util.Optional;

/** A multivariate autoregressive model, x(t) = Σ A_r·x(t−r) + e(t), fitted by least squares over epochs. */
public final class MvarModel {
    /** {@code [target][(lag − 1) × channels + source]} */
    private final double[][] coefficients;

    private final double[] noiseVariances;

    /** {@code [source][lag − 1][lag − 1]}: times a target's noise variance, the covariance of its coefficients. */
    private final double[][][] sourceBlocks;

    MvarModel(double[][] coefficients, double[] noiseVariances, double[][][] sourceBlocks) {
        this.coefficients = coefficients;
        this.noiseVariances = noiseVariances;
        this.sourceBlocks = sourceBlocks;
    }

    /** Fits the products' order to the epochs with those indices. Empty when the data's rank is too low. */
    public static Optional<MvarModel> fit(LaggedProducts products, int[] draw) {
        return Regression.of(products, draw).map(regression -> regression.solve(products.rows(draw)));
    }

    /** Akaike's criterion for orders 1 up to the products', all on the same rows. Empty when the rank is too low. */
    public static Optional<double[]> akaike(LaggedProducts products, int[] draw) {
        double rows = products.rows(draw);
        double channels = products.channels();
        return Regression.of(products, draw)
                .map(regression -> {
                    double[] logs = regression.logDeterminants();
                    double[] criteria = new double[logs.length];
                    Arrays.setAll(
                            criteria,
                            i -> rows * (logs[i] - channels * Math.log(rows)) + 2 * (i + 1) * channels * channels);
                    return criteria;
                })
                .filter(criteria -> Arrays.stream(criteria).allMatch(Double::isFinite));
    }

    public int channels() {
        return coefficients.length;
    }

    public int order() {
        return coefficients[0].length / channels();
    }

    /** Lags count from 1. */
    double coefficient(int lag, int source, int target) {
        return coefficients[target][(lag - 1) * channels() + source];
    }

    double noiseVariance(int target) {
        return noiseVariances[target];
    }

    double[][] sourceBlock(int source) {
        return sourceBlocks[source];
    }
}
