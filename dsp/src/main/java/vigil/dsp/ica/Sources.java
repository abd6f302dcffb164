package vigil.dsp.ica;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import vigil.dsp.Parallel;
import vigil.dsp.math.Rows;

/**
 * The sources under one rotation of whitened data, and the means over time that Picard needs. Samples lie in short
 * blocks, padded with zeros, so that every inner loop is an element-wise one that stays in the cache and vectorises.
 */
final class Sources {
    private static final int BLOCK = 512;

    private final int count;
    private final int samples;
    /** All three are {@code [block][row][sample]}. */
    private final float[][][] whitened;

    private final float[][][] values;
    private final float[][][] tanh;
    private final double[][] logCoshSums;

    Sources(float[][] whitenedRows) {
        count = whitenedRows.length;
        samples = whitenedRows[0].length;
        int blocks = (samples + BLOCK - 1) / BLOCK;
        whitened = new float[blocks][count][];
        values = new float[blocks][count][BLOCK];
        tanh = new float[blocks][count][BLOCK];
        logCoshSums = new double[blocks][count];
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < count; row++) {
                whitened[block][row] = Arrays.copyOfRange(whitenedRows[row], block * BLOCK, (block + 1) * BLOCK);
            }
        }
    }

    /** Moves to that rotation, and returns each source's mean log cosh. */
    double[] rotate(DMatrixRMaj rotation) {
        Parallel.forEach(whitened.length, block -> rotate(rotation, block));
        double[] means = new double[count];
        for (double[] sums : logCoshSums) {
            for (int row = 0; row < count; row++) {
                means[row] += sums[row] / samples;
            }
        }
        return means;
    }

    /** The mean of tanh(y_i)·y_j; on the diagonal instead κ, which is positive for a peaky source. */
    DMatrixRMaj moments() {
        DMatrixRMaj moments = new DMatrixRMaj(count, count);
        Parallel.forEach(count, row -> {
            float[] scratch = new float[BLOCK];
            for (int other = 0; other < count; other++) {
                moments.set(row, other, meanProduct(row, values, other, scratch));
            }
            moments.set(row, row, 1 - meanProduct(row, tanh, row, scratch) - moments.get(row, row));
        });
        return moments;
    }

    private void rotate(DMatrixRMaj rotation, int block) {
        for (int row = 0; row < count; row++) {
            float[] source = values[block][row];
            Arrays.fill(source, 0);
            for (int other = 0; other < count; other++) {
                Rows.addScaled(source, (float) rotation.data[row * count + other], whitened[block][other], 0, BLOCK);
            }
            logCoshSums[block][row] = LogCosh.sum(source, tanh[block][row]);
        }
    }

    private double meanProduct(int row, float[][][] others, int other, float[] sums) {
        Arrays.fill(sums, 0);
        for (int block = 0; block < tanh.length; block++) {
            addProducts(sums, tanh[block][row], others[block][other]);
        }
        return Rows.mean(sums, 0, BLOCK) * BLOCK / samples;
    }

    private static void addProducts(float[] sums, float[] first, float[] second) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += first[i] * second[i];
        }
    }
}
