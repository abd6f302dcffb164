package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import vigil.dsp.markers.NotComputableException;

/** A model fitted to linearly dependent channels returns noise that looks like a network, so they are refused. */
final class Rank {
    /**
     * Of the channels' correlation matrix. Rounding to 16 bits leaves a lost dimension an eigenvalue of 1e-6 or less;
     * raw recordings have 1e-2, and about 1e-4 when gel joins two electrodes.
     */
    private static final double LEAST_EIGENVALUE = 3e-5;

    private Rank() {}

    static void require(int channels, List<double[][]> epochs) throws NotComputableException {
        long rank = Arrays.stream(SingularOps_DDRM.singularValues(correlations(channels, epochs)))
                .filter(value -> value > LEAST_EIGENVALUE)
                .count();
        if (rank < channels) {
            throw new NotComputableException("The " + channels + " channels have a rank of only " + rank
                    + ", as after average referencing, interpolation or ICA elsewhere, or with bridged electrodes."
                    + " A network needs the raw recording; --bad leaves out a channel that copies others.");
        }
    }

    private static DMatrixRMaj correlations(int channels, List<double[][]> epochs) {
        DMatrixRMaj products = new DMatrixRMaj(channels, channels);
        for (double[][] epoch : epochs) {
            DMatrixRMaj samples = new DMatrixRMaj(epoch);
            CommonOps_DDRM.multAddTransB(samples, samples, products);
        }
        double[] scales = new double[channels];
        Arrays.setAll(scales, channel -> Math.sqrt(Math.max(Double.MIN_NORMAL, products.get(channel, channel))));
        CommonOps_DDRM.divideRows(scales, products);
        CommonOps_DDRM.divideCols(products, scales);
        return products;
    }
}
