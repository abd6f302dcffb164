package vigil.dsp.ica;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import vigil.dsp.math.Rows;

/** Orthogonal, extended Picard (Ablin, Cardoso and Gramfort 2018): L-BFGS over the rotations of whitened data. */
final class Picard {
    /** Artefacts are far from Gaussian and settle in the first few dozen; what still turns then is background. */
    private static final int MOST_STEPS = 100;

    private static final int MEMORY = 7;
    private static final int SEARCH_TRIES = 10;
    private static final int TAYLOR_TERMS = 12;
    private static final double LEAST_CURVATURE = 0.01;

    private final int count;
    private final Sources sources;
    /** Newest first. */
    private final List<Change> memory = new ArrayList<>();

    private DMatrixRMaj rotation;
    private double[] logCosh;
    private double[] signs;

    private record Change(DMatrixRMaj step, DMatrixRMaj gradient) {}

    Picard(float[][] whitened) {
        count = whitened.length;
        sources = new Sources(whitened);
        rotation = CommonOps_DDRM.identity(count);
        logCosh = sources.rotate(rotation);
        signs = new double[count];
    }

    /** Returns the rotation at which no element of the gradient exceeds the tolerance, or else the best one reached. */
    DMatrixRMaj solve(double tolerance) {
        DMatrixRMaj step = new DMatrixRMaj(count, count);
        DMatrixRMaj previous = new DMatrixRMaj(count, count);
        for (int pass = 0; pass < MOST_STEPS; pass++) {
            DMatrixRMaj moments = sources.moments();
            boolean sameSigns = updateSigns(moments);
            DMatrixRMaj gradient = gradient(moments);
            if (CommonOps_DDRM.elementMaxAbs(gradient) < tolerance) {
                break;
            }
            remember(new Change(step, CommonOps_DDRM.subtract(gradient, previous, null)), sameSigns);
            previous = gradient;
            step = direction(gradient, moments);
            if (!search(step)) {
                memory.clear();
                CommonOps_DDRM.scale(-1, gradient, step);
                if (!search(step)) {
                    break;
                }
            }
        }
        return rotation;
    }

    private boolean updateSigns(DMatrixRMaj moments) {
        double[] before = signs;
        signs = new double[count];
        for (int i = 0; i < count; i++) {
            signs[i] = moments.get(i, i) < 0 ? -1 : 1;
        }
        return Arrays.equals(before, signs);
    }

    private DMatrixRMaj gradient(DMatrixRMaj moments) {
        DMatrixRMaj gradient = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                gradient.set(i, j, (signs[i] * moments.get(i, j) - signs[j] * moments.get(j, i)) / 2);
            }
        }
        return gradient;
    }

    private void remember(Change change, boolean sameSigns) {
        if (!sameSigns) {
            memory.clear();
        } else if (dot(change.step, change.gradient) > 0) {
            memory.add(0, change);
            memory.subList(Math.min(MEMORY, memory.size()), memory.size()).clear();
        }
    }

    private DMatrixRMaj direction(DMatrixRMaj gradient, DMatrixRMaj moments) {
        DMatrixRMaj direction = gradient.copy();
        double[] shares = new double[memory.size()];
        for (int k = 0; k < shares.length; k++) {
            Change change = memory.get(k);
            shares[k] = dot(change.step, direction) / dot(change.step, change.gradient);
            CommonOps_DDRM.addEquals(direction, -shares[k], change.gradient);
        }
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double curvature = (Math.abs(moments.get(i, i)) + Math.abs(moments.get(j, j))) / 2;
                direction.data[i * count + j] /= Math.max(curvature, LEAST_CURVATURE);
            }
        }
        for (int k = shares.length - 1; k >= 0; k--) {
            Change change = memory.get(k);
            double back = dot(change.gradient, direction) / dot(change.step, change.gradient);
            CommonOps_DDRM.addEquals(direction, shares[k] - back, change.step);
        }
        CommonOps_DDRM.changeSign(direction);
        return direction;
    }

    /** Halves the step until it lowers the loss, and takes it. */
    private boolean search(DMatrixRMaj step) {
        for (int tries = 0; tries < SEARCH_TRIES; tries++) {
            DMatrixRMaj candidate = CommonOps_DDRM.mult(exponential(step), rotation, null);
            double[] candidateLogCosh = sources.rotate(candidate);
            if (loss(candidateLogCosh) < loss(logCosh)) {
                rotation = candidate;
                logCosh = candidateLogCosh;
                return true;
            }
            CommonOps_DDRM.scale(0.5, step);
        }
        return false;
    }

    private double loss(double[] meanLogCosh) {
        return Rows.dot(signs, meanLogCosh);
    }

    /** By scaling and squaring. */
    private DMatrixRMaj exponential(DMatrixRMaj matrix) {
        int halvings = Math.max(0, Math.getExponent(NormOps_DDRM.fastNormF(matrix)) + 2);
        DMatrixRMaj sum = CommonOps_DDRM.identity(count);
        DMatrixRMaj term = sum.copy();
        for (int power = 1; power <= TAYLOR_TERMS; power++) {
            term = CommonOps_DDRM.mult(term, matrix, null);
            CommonOps_DDRM.scale(Math.scalb(1.0 / power, -halvings), term);
            CommonOps_DDRM.addEquals(sum, term);
        }
        for (int i = 0; i < halvings; i++) {
            sum = CommonOps_DDRM.mult(sum, sum, null);
        }
        return sum;
    }

    private static double dot(DMatrixRMaj first, DMatrixRMaj second) {
        return VectorVectorMult_DDRM.innerProd(first, second);
    }
}
