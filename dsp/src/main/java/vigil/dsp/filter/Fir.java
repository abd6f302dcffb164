package vigil.dsp.filter;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Hamming-windowed sinc filters, centred so that one pass has no delay. Each end is continued by its mirror image. */
public final class Fir implements Filter {
    /** A Hamming window's transition is 3.3 / taps of the rate wide. */
    private static final double TRANSITION_TAPS = 3.3;

    private final double[] taps;
    private final int blockLength;
    private final DoubleFFT_1D fft;
    private final double[] response;

    private Fir(double[] taps) {
        this.taps = taps;
        blockLength = Math.max(1024, Integer.highestOneBit(taps.length) * 4);
        fft = new DoubleFFT_1D(blockLength);
        response = Arrays.copyOf(taps, blockLength);
        fft.realForward(response);
    }

    /** SciPy's {@code firwin}: an odd number of taps, and half the amplitude at the cutoff. */
    public static Fir lowPass(int taps, double cutoffHz, double rateHz) {
        if (taps < 3 || taps % 2 == 0) {
            throw new IllegalArgumentException("need an odd number of taps from 3, not " + taps);
        }
        return new Fir(windowedSinc(taps, cutoffHz / rateHz));
    }

    /**
     * MNE's default design: the band passes whole, and each transition lies outside it, a quarter of the edge's
     * frequency wide but at least 2 Hz where there is room. An upper edge at or above half the rate gives a high-pass.
     */
    public static Fir bandPass(double lowHz, double highHz, double rateHz) {
        if (!(lowHz > 0 && lowHz < highHz && lowHz < rateHz / 2)) {
            throw new IllegalArgumentException("no band from " + lowHz + " to " + highHz + " Hz at " + rateHz + " Hz");
        }
        double[] below = edge(lowHz, -lowHz, rateHz);
        double[] above = highHz < rateHz / 2 ? edge(highHz, rateHz / 2 - highHz, rateHz) : new double[] {1};
        double[] taps = new double[Math.max(below.length, above.length)];
        System.arraycopy(above, 0, taps, (taps.length - above.length) / 2, above.length);
        for (int i = 0; i < below.length; i++) {
            taps[i + (taps.length - below.length) / 2] -= below[i];
        }
        return new Fir(taps);
    }

    public double[] taps() {
        return taps.clone();
    }

    /** Convolves by overlap-save. */
    @Override
    public double[] apply(double[] signal) {
        double[] filtered = new double[signal.length];
        if (signal.length == 0) {
            return filtered;
        }
        int overlap = taps.length - 1;
        double[] padded = Runs.withMargins(signal, overlap / 2);
        Runs.reflect(padded, overlap / 2, false);
        double[] block = new double[blockLength];
        for (int start = 0; start < signal.length; start += blockLength - overlap) {
            int available = Math.min(blockLength, padded.length - start);
            System.arraycopy(padded, start, block, 0, available);
            Arrays.fill(block, available, blockLength, 0);
            convolve(block);
            System.arraycopy(block, overlap, filtered, start, available - overlap);
        }
        return filtered;
    }

    private void convolve(double[] block) {
        fft.realForward(block);
        // The first two slots hold the real values at 0 Hz and at half the rate.
        block[0] *= response[0];
        block[1] *= response[1];
        for (int i = 2; i < block.length; i += 2) {
            double real = block[i] * response[i] - block[i + 1] * response[i + 1];
            block[i + 1] = block[i] * response[i + 1] + block[i + 1] * response[i];
            block[i] = real;
        }
        fft.realInverse(block, true);
    }

    /** A low-pass whose transition lies beside the edge, on the side that the sign of {@code roomHz} gives. */
    private static double[] edge(double edgeHz, double roomHz, double rateHz) {
        double widthHz = Math.min(Math.max(edgeHz / 4, 2), Math.abs(roomHz));
        int taps = (int) Math.round(TRANSITION_TAPS * rateHz / widthHz) | 1;
        return windowedSinc(taps, (edgeHz + Math.copySign(widthHz / 2, roomHz)) / rateHz);
    }

    private static double[] windowedSinc(int length, double cyclesPerSample) {
        double[] taps = new double[length];
        int centre = length / 2;
        double sum = 0;
        for (int i = 0; i < length; i++) {
            double angle = 2 * Math.PI * cyclesPerSample * (i - centre);
            double window = 0.54 - 0.46 * Math.cos(2 * Math.PI * i / (length - 1));
            taps[i] = window * (i == centre ? 1 : Math.sin(angle) / angle);
            sum += taps[i];
        }
        for (int i = 0; i < length; i++) {
            taps[i] /= sum;
        }
        return taps;
    }
}
