package vigil.models.sinc;

import static vigil.models.sinc.Sizes.BATCH;
import static vigil.models.sinc.Sizes.DEPTH;
import static vigil.models.sinc.Sizes.LANES;

import java.util.Arrays;

/** Runs the band-passes on one block of maps: spectra in, signals out. */
final class FilterBlock {
    private static final int FILTER_LANES = DEPTH * BATCH;

    private final SincBank bank;
    private final int firstFilter;
    private final float[][] spectra = Kernels.rows(Hartley.SIZE, LANES);
    private final float[][] signals = Kernels.rows(Hartley.SIZE, LANES);
    private final float[] gains = Kernels.row(LANES);
    private final float[] products = Kernels.row(LANES);
    private final Hartley hartley = new Hartley(LANES);
    private final float[][] scratch;

    /** All blocks share the scratch rows. */
    FilterBlock(SincBank bank, int firstFilter, float[][] scratch) {
        this.bank = bank;
        this.firstFilter = firstFilter;
        this.scratch = scratch;
    }

    /** To be filled before {@link #forward}. */
    float[][] spectra() {
        return spectra;
    }

    /** One row for each time. Rows past the epoch's end hold the filters' tails. */
    float[][] signals() {
        return signals;
    }

    void forward() {
        for (int bin = 0; bin < SincBank.BINS; bin++) {
            spreadGains(bin);
            Kernels.multiply(scratch[bin], spectra[bin], gains, LANES);
            if (hasMirror(bin)) {
                Kernels.multiply(scratch[Hartley.SIZE - bin], spectra[Hartley.SIZE - bin], gains, LANES);
            }
        }
        hartley.transform(scratch, signals);
    }

    /**
     * Takes the gradient at the signals, and writes that at each filter's gains.
     *
     * @return the gradient at the spectra, in the scratch rows
     */
    float[][] backward(float[][] gradient, float[][] gainGradients) {
        hartley.transform(gradient, scratch);
        for (int bin = 0; bin < SincBank.BINS; bin++) {
            spreadGains(bin);
            Arrays.fill(products, 0);
            backward(scratch[bin], spectra[bin], gains, products);
            if (hasMirror(bin)) {
                backward(scratch[Hartley.SIZE - bin], spectra[Hartley.SIZE - bin], gains, products);
            }
            for (int lane = 0; lane < LANES; lane += FILTER_LANES) {
                gainGradients[firstFilter + lane / FILTER_LANES][bin] = Kernels.sum(products, lane, FILTER_LANES);
            }
        }
        return scratch;
    }

    private static void backward(float[] gradient, float[] spectrum, float[] gains, float[] products) {
        for (int i = 0; i < LANES; i++) {
            float slope = gradient[i];
            float product = products[i] + slope * spectrum[i];
            gradient[i] = slope * gains[i];
            products[i] = product;
        }
    }

    private void spreadGains(int bin) {
        for (int lane = 0; lane < LANES; lane += FILTER_LANES) {
            Arrays.fill(gains, lane, lane + FILTER_LANES, bank.gain(firstFilter + lane / FILTER_LANES, bin));
        }
    }

    private static boolean hasMirror(int bin) {
        return bin > 0 && 2 * bin < Hartley.SIZE;
    }
}
