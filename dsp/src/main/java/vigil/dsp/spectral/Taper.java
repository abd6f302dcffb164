package vigil.dsp.spectral;

/** Periodic windows, the kind that SciPy's {@code welch} uses. */
public enum Taper {
    HANN(0.5),
    HAMMING(0.54);

    private final double offset;

    Taper(double offset) {
        this.offset = offset;
    }

    public double[] weights(int samples) {
        double[] weights = new double[samples];
        for (int i = 0; i < samples; i++) {
            weights[i] = offset - (1 - offset) * Math.cos(2 * Math.PI * i / samples);
        }
        return weights;
    }
}
