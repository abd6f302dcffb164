package vigil.models.sinc;

import static vigil.models.sinc.Sizes.BATCH;
import static vigil.models.sinc.Sizes.BLOCK_MAPS;
import static vigil.models.sinc.Sizes.LANES;
import static vigil.models.sinc.Sizes.MAPS;
import static vigil.models.sinc.Sizes.POOLS;
import static vigil.models.sinc.Sizes.POOL_STRIDE;
import static vigil.models.sinc.Sizes.POOL_WIDTH;
import static vigil.models.sinc.Sizes.SAMPLES;

import java.util.Arrays;
import vigil.models.nn.Elu;

/** Normalises one block of filtered maps, and applies the ELU and the average pool, one time at a time. */
final class ActivationBlock {
    /** No window reaches the last few samples. */
    private static final int POOLED_SAMPLES = (POOLS - 1) * POOL_STRIDE + POOL_WIDTH;

    private final int firstMap;
    private final MapNorm norm;
    private final float[][] signals;
    /** After a forward pass, the ELU's slope less one. Then the gradient. The last rows stay zero. */
    private final float[][] slopes = Kernels.rows(Hartley.SIZE, LANES);

    private final float[][] pools = Kernels.rows(POOLS, LANES);
    private final float[] running = Kernels.row(LANES);
    private final float[] normalised = Kernels.row(LANES);
    private final float[] sums = Kernels.row(LANES);
    private final float[] products = Kernels.row(LANES);
    private final float[] gradientFactors = Kernels.row(LANES);
    private final float[] signalFactors = Kernels.row(LANES);
    private final float[] constants = Kernels.row(LANES);

    ActivationBlock(int firstMap, MapNorm norm, float[][] signals) {
        this.firstMap = firstMap;
        this.norm = norm;
        this.signals = signals;
    }

    /** Writes its maps into each example's {@code [pool * MAPS + map]}. */
    void forward(boolean training, float[][] pooled) {
        if (training) {
            clearSums();
            for (int t = 0; t < SAMPLES; t++) {
                accumulate(signals[t], sums, products);
            }
        }
        for (int map = 0; map < BLOCK_MAPS; map++) {
            spread(
                    map,
                    training
                            ? norm.useBatch(
                                    firstMap + map, total(sums, map), total(products, map), pooled.length * SAMPLES)
                            : norm.useStored(firstMap + map));
        }
        activateAndPool();
        for (int example = 0; example < pooled.length; example++) {
            for (int pool = 0; pool < POOLS; pool++) {
                for (int map = 0; map < BLOCK_MAPS; map++) {
                    pooled[example][pool * MAPS + firstMap + map] = pools[pool][map * BATCH + example];
                }
            }
        }
    }

    /** Takes the gradient at the pooled values, and returns that at the signals. */
    float[][] backward(float[][] gradient) {
        for (int pool = 0; pool < POOLS; pool++) {
            Arrays.fill(pools[pool], 0);
            for (int example = 0; example < gradient.length; example++) {
                for (int map = 0; map < BLOCK_MAPS; map++) {
                    pools[pool][map * BATCH + example] = gradient[example][pool * MAPS + firstMap + map];
                }
            }
        }
        unpoolAndDeactivate();
        for (int map = 0; map < BLOCK_MAPS; map++) {
            spread(map, norm.backward(firstMap + map, total(sums, map), total(products, map)));
        }
        for (int t = 0; t < SAMPLES; t++) {
            combine(slopes[t], gradientFactors, signals[t], signalFactors, constants);
        }
        return slopes;
    }

    /** A window's sum is the running total at its end less that at its start. */
    private void activateAndPool() {
        Arrays.fill(running, 0);
        for (int t = 0; t < POOLED_SAMPLES; t++) {
            if (startsPool(t)) {
                Arrays.fill(pools[t / POOL_STRIDE], 0);
                Kernels.addScaled(pools[t / POOL_STRIDE], -1f / POOL_WIDTH, running, LANES);
            }
            normalise(normalised, signals[t], signalFactors, constants);
            Elu.negativePart(normalised, slopes[t], LANES);
            addActivation(running, normalised, slopes[t]);
            int start = t + 1 - POOL_WIDTH;
            if (startsPool(start)) {
                Kernels.addScaled(pools[start / POOL_STRIDE], 1f / POOL_WIDTH, running, LANES);
            }
        }
    }

    /** The running row is the gradient from the windows that are open at each time. */
    private void unpoolAndDeactivate() {
        Arrays.fill(running, 0);
        clearSums();
        for (int t = 0; t < POOLED_SAMPLES; t++) {
            if (startsPool(t)) {
                Kernels.addScaled(running, 1f / POOL_WIDTH, pools[t / POOL_STRIDE], LANES);
            }
            if (startsPool(t - POOL_WIDTH)) {
                Kernels.addScaled(running, -1f / POOL_WIDTH, pools[(t - POOL_WIDTH) / POOL_STRIDE], LANES);
            }
            deactivate(slopes[t], running, signals[t], sums, products);
        }
        for (int t = POOLED_SAMPLES; t < SAMPLES; t++) {
            Arrays.fill(slopes[t], 0);
        }
    }

    private static boolean startsPool(int t) {
        return t >= 0 && t % POOL_STRIDE == 0 && t / POOL_STRIDE < POOLS;
    }

    private void clearSums() {
        Arrays.fill(sums, 0);
        Arrays.fill(products, 0);
    }

    private static double total(float[] row, int map) {
        return Kernels.sum(row, map * BATCH, BATCH);
    }

    private void spread(int map, MapNorm.Line line) {
        int from = map * BATCH;
        Arrays.fill(gradientFactors, from, from + BATCH, (float) line.timesGradient());
        Arrays.fill(signalFactors, from, from + BATCH, (float) line.timesSignal());
        Arrays.fill(constants, from, from + BATCH, (float) line.constant());
    }

    private static void accumulate(float[] signal, float[] sums, float[] squares) {
        for (int i = 0; i < LANES; i++) {
            float value = signal[i];
            float square = squares[i] + value * value;
            sums[i] += value;
            squares[i] = square;
        }
    }

    private static void normalise(float[] out, float[] signal, float[] factors, float[] constants) {
        for (int i = 0; i < LANES; i++) {
            out[i] = factors[i] * signal[i] + constants[i];
        }
    }

    private static void addActivation(float[] total, float[] input, float[] negativePart) {
        for (int i = 0; i < LANES; i++) {
            total[i] += negativePart[i] + 0.5f * (input[i] + Math.abs(input[i]));
        }
    }

    private static void deactivate(float[] slopes, float[] gradient, float[] signal, float[] sums, float[] products) {
        for (int i = 0; i < LANES; i++) {
            float slope = (slopes[i] + 1) * gradient[i];
            float sum = sums[i] + slope;
            float product = products[i] + slope * signal[i];
            slopes[i] = slope;
            sums[i] = sum;
            products[i] = product;
        }
    }

    private static void combine(
            float[] gradient, float[] gradientFactors, float[] signal, float[] signalFactors, float[] constants) {
        for (int i = 0; i < LANES; i++) {
            gradient[i] = gradientFactors[i] * gradient[i] + signalFactors[i] * signal[i] + constants[i];
        }
    }
}
