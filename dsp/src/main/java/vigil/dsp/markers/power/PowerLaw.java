package vigil.dsp.markers.power;

import java.util.Arrays;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;

/**
 * The straight line through a spectrum on log-log axes, fitted without its peaks (Colombo et al. 2019).
 *
 * @param intercept log10 of the density at 1 Hz
 */
public record PowerLaw(double exponent, double intercept) {
    private static final int UPSAMPLING = 4;
    private static final double LEAST_PEAK = 0.1;

    static PowerLaw fit(Spectrum density) {
        LogGrid grid = LogGrid.of(density);
        return grid.line(grid.peaks(grid.line(new boolean[grid.size()])));
    }

    /** The line's log10 density. */
    public double at(double frequencyHz) {
        return intercept + exponent * Math.log10(frequencyHz);
    }

    /** Log density on an even grid of log frequency, so that the many high bins do not outweigh the few low ones. */
    record LogGrid(double[] logHz, double[] logDensity) {
        static LogGrid of(Spectrum density) {
            double[] knots =
                    Arrays.stream(density.frequenciesHz()).map(Math::log10).toArray();
            double[] values = density.log10().values();
            int last = knots.length - 1;
            double[] logHz = new double[UPSAMPLING * knots.length];
            double[] logDensity = new double[logHz.length];
            int knot = 0;
            for (int i = 0; i < logHz.length; i++) {
                logHz[i] = knots[0] + (knots[last] - knots[0]) * i / (logHz.length - 1);
                while (knot + 1 < last && knots[knot + 1] < logHz[i]) {
                    knot++;
                }
                double share = (logHz[i] - knots[knot]) / (knots[knot + 1] - knots[knot]);
                logDensity[i] = values[knot] + share * (values[knot + 1] - values[knot]);
            }
            return new LogGrid(logHz, logDensity);
        }

        int size() {
            return logHz.length;
        }

        PowerLaw line(boolean[] dropped) {
            int[] kept = IntStream.range(0, size()).filter(i -> !dropped[i]).toArray();
            double meanX = Arrays.stream(kept).mapToDouble(i -> logHz[i]).sum() / kept.length;
            double meanY = Arrays.stream(kept).mapToDouble(i -> logDensity[i]).sum() / kept.length;
            double products = 0;
            double squares = 0;
            for (int i : kept) {
                products += (logHz[i] - meanX) * (logDensity[i] - meanY);
                squares += (logHz[i] - meanX) * (logHz[i] - meanX);
            }
            return new PowerLaw(products / squares, meanY - products / squares * meanX);
        }

        /** Marks each run above the line that holds a clear local maximum. */
        boolean[] peaks(PowerLaw line) {
            double[] residuals = new double[size()];
            Arrays.setAll(residuals, i -> logDensity[i] - line.intercept() - line.exponent() * logHz[i]);
            double least = Math.max(Robust.mad(residuals), LEAST_PEAK);
            boolean[] dropped = new boolean[size()];
            for (int top : Peak.localMaxima(logDensity)) {
                if (residuals[top] > least) {
                    for (int i = top; i < size() && residuals[i] > 0; i++) {
                        dropped[i] = true;
                    }
                    for (int i = top; i >= 0 && residuals[i] > 0; i--) {
                        dropped[i] = true;
                    }
                }
            }
            return dropped;
        }
    }
}
