package vigil.dsp.filter;

import java.util.ArrayList;
import java.util.List;

/** Elliptic (Cauer) filters, which have the narrowest transition for their order. */
public final class Elliptic {
    private static final int HALVINGS = 12;

    private Elliptic() {}

    /**
     * The same filter as SciPy's {@code ellip}.
     *
     * @param order odd, since only those orders block an electrode's offset entirely
     * @param edgeHz where the passband, with its ripple, begins
     */
    public static Iir highPass(int order, double rippleDb, double stopDb, double edgeHz, double rateHz) {
        if (order < 1 || order % 2 == 0 || !(rippleDb > 0 && stopDb > rippleDb)) {
            throw new IllegalArgumentException("need an odd order and 0 < ripple < attenuation, not order " + order
                    + ", " + rippleDb + " dB and " + stopDb + " dB");
        }
        double edge = Biquad.warp(edgeHz, rateHz);
        double ripple = Math.pow(10, rippleDb / 10) - 1;
        double discrimination = ripple / (Math.pow(10, stopDb / 10) - 1);
        double selectivity = solveDegreeEquation(order, discrimination);
        double step = quarterPeriod(selectivity) / order;
        // The inverse of Jacobi's sc at 1/√ripple, with the parameter 1 − discrimination.
        double inverse = carlson(ripple, ripple + discrimination, ripple + 1);
        Jacobi shift = Jacobi.at(step * inverse / quarterPeriod(discrimination), 1 - selectivity);

        // Each section of the low-pass prototype is turned over by s → edge / s.
        List<Biquad> sections = new ArrayList<>();
        sections.add(Biquad.fromAnalog(1, 0, edge * shift.cn / shift.sn));
        for (int j = 2; j < order; j += 2) {
            Jacobi at = Jacobi.at(j * step, selectivity);
            double scale = 1 - at.dn * at.dn * shift.sn * shift.sn;
            double real = at.cn * at.dn * shift.sn * shift.cn / scale;
            double imaginary = at.sn * shift.dn / scale;
            double pole = real * real + imaginary * imaginary;
            double zero = edge * edge * selectivity * at.sn * at.sn;
            sections.add(Biquad.fromAnalog(1, 0, zero, 2 * real * edge / pole, edge * edge / pole));
        }
        return new Iir(sections);
    }

    /** By the nome's series (Abramowitz and Stegun 16.38). */
    private static double solveDegreeEquation(int order, double discrimination) {
        double nome = Math.exp(-Math.PI * carlson(0, discrimination, 1) / quarterPeriod(discrimination) / order);
        double upper = 1;
        double lower = 1;
        for (int n = 1; n < HALVINGS; n++) {
            upper += Math.pow(nome, n * (n + 1.0));
            lower += 2 * Math.pow(nome, (double) n * n);
        }
        return 16 * nome * Math.pow(upper / lower, 4);
    }

    private static double quarterPeriod(double parameter) {
        return carlson(0, 1 - parameter, 1);
    }

    /** Carlson's symmetric integral R_F, by duplication until the three arguments agree. */
    private static double carlson(double x, double y, double z) {
        double mean = (x + y + z) / 3;
        if (Math.abs(x - mean) + Math.abs(y - mean) < 1e-9 * mean) {
            return 1 / Math.sqrt(mean);
        }
        double shift = Math.sqrt(x * y) + Math.sqrt(y * z) + Math.sqrt(z * x);
        return carlson((x + shift) / 4, (y + shift) / 4, (z + shift) / 4);
    }

    /** Jacobi's elliptic functions. */
    private record Jacobi(double sn, double cn, double dn) {
        /** By the arithmetic-geometric mean (Abramowitz and Stegun 16.4). */
        static Jacobi at(double u, double parameter) {
            double[] ratios = new double[HALVINGS];
            double arithmetic = 1;
            double geometric = Math.sqrt(1 - parameter);
            for (int n = 0; n < HALVINGS; n++) {
                double mean = (arithmetic + geometric) / 2;
                ratios[n] = (arithmetic - geometric) / 2 / mean;
                geometric = Math.sqrt(arithmetic * geometric);
                arithmetic = mean;
            }
            double angle = Math.scalb(arithmetic * u, HALVINGS);
            for (int n = HALVINGS - 1; n >= 0; n--) {
                angle = (angle + Math.asin(ratios[n] * Math.sin(angle))) / 2;
            }
            double sn = Math.sin(angle);
            return new Jacobi(sn, Math.cos(angle), Math.sqrt(1 - parameter * sn * sn));
        }
    }
}
