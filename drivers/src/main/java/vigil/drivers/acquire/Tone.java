package vigil.drivers.acquire;

/**
 * Measures the 31.25 Hz square wave of the impedance current. Its harmonics fold back onto it when it is sampled, by up
 * to 8% at a Daisy's 125 Hz. How much depends on the wave's phase, which is measured too.
 *
 * @param averaged each sample is the mean of that many conversions
 */
record Tone(int rateHz, int averaged) {
    private static final double HZ = 31.25;
    private static final int FOLDS = 4;
    private static final int PHASE_ROUNDS = 8;

    /** The wave's height above its middle, before the converter's filters. NaN if too few samples arrived. */
    double height(double[] samples) {
        Phasor seen = fundamental(samples);
        double phase = seen.angle();
        for (int round = 0; round < PHASE_ROUNDS; round++) {
            phase += Math.IEEEremainder(seen.angle() - ofUnitWave(phase).angle(), 2 * Math.PI);
        }
        return seen.amplitude() / ofUnitWave(phase).amplitude();
    }

    /** Differences remove offset and drift, and a Hann window keeps mains out. */
    private Phasor fundamental(double[] samples) {
        double step = 2 * Math.PI * HZ / rateHz;
        double real = 0;
        double imaginary = 0;
        double weights = 0;
        for (int n = 1; n < samples.length; n++) {
            double difference = samples[n] - samples[n - 1];
            if (!Double.isNaN(difference)) {
                double weight = 1 - Math.cos(2 * Math.PI * n / samples.length);
                real += weight * difference * Math.cos(step * (n - 0.5));
                imaginary -= weight * difference * Math.sin(step * (n - 0.5));
                weights += weight;
            }
        }
        double scale = weights < samples.length / 2.0 ? Double.NaN : weights * Math.sin(step / 2);
        return new Phasor(real / scale, imaginary / scale);
    }

    /** What a square wave of height 1 gives: harmonic k has 4/(πk), and passes the sinc³ filter and the averaging. */
    private Phasor ofUnitWave(double phase) {
        double real = 0;
        double imaginary = 0;
        for (int fold = -FOLDS; fold <= FOLDS; fold++) {
            double harmonic = 1 + fold * rateHz / HZ;
            double x = Math.PI * harmonic * HZ / (rateHz * averaged);
            double passed = Math.pow(Math.sin(x) / x, 3) * Math.sin(averaged * x) / (averaged * Math.sin(x));
            real += 4 / (Math.PI * harmonic) * passed * Math.cos(harmonic * phase);
            imaginary += 4 / (Math.PI * harmonic) * passed * Math.sin(harmonic * phase);
        }
        return new Phasor(real, imaginary);
    }

    /** A sine's amplitude and phase. */
    private record Phasor(double real, double imaginary) {
        double amplitude() {
            return Math.hypot(real, imaginary);
        }

        double angle() {
            return Math.atan2(imaginary, real);
        }
    }
}
