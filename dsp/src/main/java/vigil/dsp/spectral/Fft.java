package vigil.dsp.spectral;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * In-place Fourier transforms of real signals of one length. Any thread may use an instance, so make it once. Lengths
 * with no prime factor above 5 are the fastest.
 */
public final class Fft {
    static {
        // JTransforms would split long transforms over non-daemon threads, which hold the JVM open for a minute.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final int size;
    private final DoubleFFT_1D plan;

    public Fft(int size) {
        if (size < 2) {
            throw new IllegalArgumentException("a transform needs at least 2 samples, got " + size);
        }
        this.size = size;
        plan = new DoubleFFT_1D(size);
    }

    /** The smallest power of two that holds that many samples. */
    public static int sizeFor(int samples) {
        return samples <= 2 ? 2 : Integer.highestOneBit(samples - 1) << 1;
    }

    public int size() {
        return size;
    }

    /** The number of bins from 0 Hz up to half the rate. */
    public int bins() {
        return size / 2 + 1;
    }

    /** Replaces the signal by its packed spectrum, which {@link #real}, {@link #imaginary} and {@link #power} read. */
    public void forward(double[] signal) {
        plan.realForward(signal);
    }

    /** Undoes {@link #forward}, scale included. */
    public void inverse(double[] packed) {
        plan.realInverse(packed, true);
    }

    public double real(double[] packed, int bin) {
        return packed[2 * bin == size ? 1 : 2 * bin];
    }

    public double imaginary(double[] packed, int bin) {
        if (bin == 0 || 2 * bin == size) {
            return 0;
        }
        return packed[2 * bin + 1 == size ? 1 : 2 * bin + 1];
    }

    /** The bin's squared magnitude. */
    public double power(double[] packed, int bin) {
        double real = real(packed, bin);
        double imaginary = imaginary(packed, bin);
        return real * real + imaginary * imaginary;
    }
}
