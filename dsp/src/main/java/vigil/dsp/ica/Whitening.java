package vigil.dsp.ica;

import java.util.ArrayList;
import java.util.Arrays;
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
        Arrays.setAll(centred, channel -> Rows.centred(channels[channel], 0, channels[channel].length));
        var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        if (!eigen.decompose(covariance())) {
            throw new IllegalArgumentException("the samples must be finite");
        }
        double[] variances = new double[channels.length];
        Arrays.setAll(variances, i -> eigen.getEigenvalue(i).real);
        double floor = RANK_SHARE * variances[Rows.highestAt(variances)];
        for (int next = Rows.highestAt(variances);
                variances[next] > floor && rank() < mostComponents;
                next = Rows.highestAt(variances)) {
            double deviation = Math.sqrt(variances[next]);
            double[] direction = Arrays.copyOf(eigen.getEigenVector(next).data, channels.length);
            weights.add(
                    Arrays.stream(direction).map(part -> 1 / deviation * part).toArray());
            maps.add(Arrays.stream(direction).map(part -> deviation * part).toArray());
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
        return weights.stream().map(row -> Rows.mix(row, centred)).toArray(float[][]::new);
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
}
