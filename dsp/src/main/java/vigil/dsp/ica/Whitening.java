package vigil.dsp.ica;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import vigil.dsp.math.Rows;

/** Principal components scaled to unit variance, strongest first. */
final class Whitening {
    /** Of the strongest direction's variance. A re-referenced or cleaned file has only its rounding below this. */
    private static final double RANK_SHARE = 1e-6;

    private final float[][] centred;
    private final List<double[]> weights = new ArrayList<>();
    private final List<double[]> maps = new ArrayList<>();

    Whitening(float[][] channels, int mostComponents) {
        centred = new float[channels.length][];
        for (int channel = 0; channel < channels.length; channel++) {
            centred[channel] = Rows.centred(channels[channel], 0, channels[channel].length);
        }
        var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        if (!eigen.decompose(covariance())) {
            throw new IllegalArgumentException("the samples must be finite");
        }
        double[] variances = new double[channels.length];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = eigen.getEigenvalue(i).real;
        }
        double floor = RANK_SHARE * variances[largest(variances)];
        for (int next = largest(variances);
                variances[next] > floor && rank() < mostComponents;
                next = largest(variances)) {
            double deviation = Math.sqrt(variances[next]);
            weights.add(scaled(eigen.getEigenVector(next), 1 / deviation));
            maps.add(scaled(eigen.getEigenVector(next), deviation));
            variances[next] = 0;
        }
    }

    int rank() {
        return weights.size();
    }

    double[][] weights() {
        return weights.toArray(new double[0][]);
    }

    double[][] maps() {
        return maps.toArray(new double[0][]);
    }

    float[][] whitened() {
        float[][] rows = new float[rank()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Rows.mix(weights.get(i), centred);
        }
        return rows;
    }

    private DMatrixRMaj covariance() {
        int samples = centred[0].length;
        DMatrixRMaj covariance = new DMatrixRMaj(centred.length, centred.length);
        for (int i = 0; i < centred.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = Rows.dot(centred[i], centred[j], 0, samples) / samples;
                covariance.set(i, j, value);
                covariance.set(j, i, value);
            }
        }
        return covariance;
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    private static double[] scaled(DMatrixRMaj vector, double factor) {
        double[] scaled = new double[vector.getNumElements()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * vector.get(i);
        }
        return scaled;
    }
}
