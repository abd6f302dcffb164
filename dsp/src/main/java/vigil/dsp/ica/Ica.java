package vigil.dsp.ica;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Independent components of unit variance, as many as the data's rank. Their order and signs are arbitrary.
 *
 * @param unmixing {@code [component][channel]}: the weights that give a component from the channels
 * @param maps {@code [component][channel]}: what one unit of a component adds to each channel
 */
public record Ica(double[][] unmixing, double[][] maps) {
    /** A tenth of the gradient's sampling error at ten thousand samples; going on would only fit that noise. */
    private static final double TOLERANCE = 3e-4;

    /** Fits rows of samples, whose order in time does not matter. Beyond the limit, the weakest directions are left out. */
    public static Ica fit(float[][] channels, int mostComponents) {
        return fit(channels, mostComponents, TOLERANCE);
    }

    static Ica fit(float[][] channels, int mostComponents, double tolerance) {
        Whitening whitening = new Whitening(channels, mostComponents);
        if (whitening.rank() == 0) {
            return new Ica(new double[0][], new double[0][]);
        }
        DMatrixRMaj rotation = new Picard(whitening.whitened()).solve(tolerance);
        return new Ica(rotated(rotation, whitening.weights()), rotated(rotation, whitening.maps()));
    }

    public int rank() {
        return maps.length;
    }

    private static double[][] rotated(DMatrixRMaj rotation, double[][] rows) {
        return CommonOps_DDRM.mult(rotation, new DMatrixRMaj(rows), null).get2DData();
    }
}
