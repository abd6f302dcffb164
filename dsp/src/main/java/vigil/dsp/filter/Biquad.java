package vigil.dsp.filter;

/** One second-order section: (b0 + b1 z⁻¹ + b2 z⁻²) / (1 + a1 z⁻¹ + a2 z⁻²). */
public record Biquad(double b0, double b1, double b2, double a1, double a2) {
    /** Passes its input unchanged. */
    static final Biquad WIRE = new Biquad(1, 0, 0, 0, 0);

    /** The bilinear transform of (n2 s² + n1 s + n0) / (s² + d1 s + d0), with s in units of {@link #warp}. */
    static Biquad fromAnalog(double n2, double n1, double n0, double d1, double d0) {
        double a0 = 1 + d1 + d0;
        return new Biquad(
                (n2 + n1 + n0) / a0, 2 * (n0 - n2) / a0, (n2 - n1 + n0) / a0, 2 * (d0 - 1) / a0, (1 - d1 + d0) / a0);
    }

    /** The same for the first-order (n1 s + n0) / (s + d0). */
    static Biquad fromAnalog(double n1, double n0, double d0) {
        double a0 = 1 + d0;
        return new Biquad((n1 + n0) / a0, (n0 - n1) / a0, 0, (d0 - 1) / a0, 0);
    }

    /** The analog frequency that the bilinear transform maps to this one. */
    static double warp(double frequencyHz, double rateHz) {
        if (!(frequencyHz > 0 && frequencyHz < rateHz / 2)) {
            throw new IllegalArgumentException(frequencyHz + " Hz is not between 0 and half of " + rateHz + " Hz");
        }
        return Math.tan(Math.PI * frequencyHz / rateHz);
    }

    /** The amplitude gain of one pass. */
    public double gain(double frequencyHz, double rateHz) {
        double angle = 2 * Math.PI * frequencyHz / rateHz;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return Math.hypot((b0 + b2) * cos + b1, (b0 - b2) * sin) / Math.hypot((1 + a2) * cos + a1, (1 - a2) * sin);
    }

    /**
     * Filters in place, forwards ({@code step} 1) or backwards (−1), as if the first value had always been there. Three
     * sections take hardly longer than one: while one waits for its last output, the others work.
     */
    static void runThree(Biquad first, Biquad second, Biquad third, double[] signal, int step) {
        int at = step > 0 ? 0 : signal.length - 1;
        double x1 = signal[at];
        double x2 = x1;
        double u1 = first.settled(x1);
        double u2 = u1;
        double v1 = second.settled(u1);
        double v2 = v1;
        double y1 = third.settled(v1);
        double y2 = y1;
        for (int left = signal.length; left > 0; left--, at += step) {
            double x = signal[at];
            double u = first.next(x, x1, x2, u1, u2);
            double v = second.next(u, u1, u2, v1, v2);
            double y = third.next(v, v1, v2, y1, y2);
            signal[at] = y;
            x2 = x1;
            x1 = x;
            u2 = u1;
            u1 = u;
            v2 = v1;
            v1 = v;
            y2 = y1;
            y1 = y;
        }
    }

    private double settled(double input) {
        return input * (b0 + b1 + b2) / (1 + a1 + a2);
    }

    /** Only the last term waits for the output before, so the processor overlaps the others. */
    private double next(double x, double x1, double x2, double y1, double y2) {
        return (b0 * x + b1 * x1 + b2 * x2 - a2 * y2) - a1 * y1;
    }
}
