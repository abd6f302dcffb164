package vigil.dsp.markers.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.math.Robust;

/**
 * A model fitted to linearly dependent channels returns noise that looks like a network, so they are refused. Rounding
 * or filtering afterwards leaves a little noise in a lost dimension, which must not pass for signal.
 */
final class Rank {
    /** Of the channels' correlation matrix. Raw recordings have 1e-2, and about 1e-4 when gel joins two electrodes. */
    private static final double LEAST_EIGENVALUE = 3e-5;

    /** In variance. Bridged electrodes keep about twice as much, from their amplifiers. */
    private static final double LEAST_TIMES_ROUNDING = 1.3;
    /** Sensor noise gives a raw recording's weak dimensions like sizes: each is under 3 times the one before. */
    private static final double LARGEST_JUMP = 30;
    /** With fewer, the weak dimensions are too few to show a level. */
    private static final int FEWEST_FOR_JUMP = 6;
    /** Of the typical channel's distance from its nearest. */
    private static final double BRIDGED_SHARE = 0.02;

    private final int channels;
    private final DMatrixRMaj covariance;

    Rank(int channels, List<double[][]> epochs) {
        this.channels = channels;
        covariance = new DMatrixRMaj(channels, channels);
        for (double[][] epoch : epochs) {
            DMatrixRMaj samples = new DMatrixRMaj(epoch);
            CommonOps_DDRM.multAddTransB(1.0 / epochs.size() / samples.numCols, samples, samples, covariance);
        }
    }

    /** Takes the RMS that each channel's rounding leaves in the epochs. */
    void requireFull(double[] roundingMicrovolts) throws NotComputableException {
        long exact = Arrays.stream(
                        eigenvalues(correlations(IntStream.range(0, channels).toArray())))
                .filter(value -> !(value > LEAST_EIGENVALUE))
                .count();
        long lost = Math.max(exact, Math.max(lostInRounding(roundingMicrovolts), belowJump()));
        if (lost > 0) {
            throw new NotComputableException("The " + channels + " channels have a rank of only " + (channels - lost)
                    + ", as after average referencing, interpolation or ICA elsewhere, or with bridged electrodes."
                    + " A network needs the raw recording; --bad leaves out a channel that copies others.");
        }
    }

    /** The channels that nearly copy another. Each keeps its amplifier's noise, so the other links are sound. */
    List<Integer> bridged() {
        double limit = bridgedBelow();
        return IntStream.range(0, channels)
                .filter(channel -> nearest(channel, channels) < limit)
                .boxed()
                .toList();
    }

    /** The error is each channel's own, or the same in all when one reference was taken from whole counts. */
    private long lostInRounding(double[] rounding) {
        DMatrixRMaj beyond = covariance.copy();
        for (int a = 0; a < channels; a++) {
            for (int b = 0; b < channels; b++) {
                beyond.add(a, b, -LEAST_TIMES_ROUNDING * rounding[a] * rounding[b] * (a == b ? 2 : 1));
            }
        }
        return Arrays.stream(eigenvalues(beyond)).filter(value -> value < 0).count();
    }

    /** Needs no step, so it also sees through a later filter or change of rate. A bridged group counts as one. */
    private int belowJump() {
        double limit = bridgedBelow();
        int[] distinct = IntStream.range(0, channels)
                .filter(channel -> nearest(channel, channel) >= limit)
                .toArray();
        if (distinct.length < FEWEST_FOR_JUMP) {
            return 0;
        }
        double[] values = eigenvalues(correlations(distinct));
        return IntStream.rangeClosed(1, values.length / 3)
                .filter(below -> values[below] > LARGEST_JUMP * values[below - 1])
                .max()
                .orElse(0);
    }

    private double bridgedBelow() {
        return BRIDGED_SHARE
                * Robust.median(IntStream.range(0, channels)
                        .mapToDouble(channel -> nearest(channel, channels))
                        .toArray());
    }

    /** Its least distance from another of the first so many channels. */
    private double nearest(int channel, int among) {
        return IntStream.range(0, among)
                .filter(other -> other != channel)
                .mapToDouble(other -> distance(channel, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** What the smaller leaves unexplained of the larger one's variance; two amplifiers differ a little in gain. */
    private double distance(int a, int b) {
        double smaller = Math.max(Double.MIN_NORMAL, Math.min(covariance.get(a, a), covariance.get(b, b)));
        return Math.max(covariance.get(a, a), covariance.get(b, b)) - Math.pow(covariance.get(a, b), 2) / smaller;
    }

    private DMatrixRMaj correlations(int[] chosen) {
        DMatrixRMaj matrix = CommonOps_DDRM.extract(covariance, chosen, chosen.length, chosen, chosen.length, null);
        double[] scales = new double[chosen.length];
        Arrays.setAll(scales, channel -> Math.sqrt(Math.max(Double.MIN_NORMAL, matrix.get(channel, channel))));
        CommonOps_DDRM.divideRows(scales, matrix);
        CommonOps_DDRM.divideCols(matrix, scales);
        return matrix;
    }

    /** The smallest first. */
    private static double[] eigenvalues(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        eigen.decompose(symmetric);
        return IntStream.range(0, symmetric.numRows)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }
}
