package vigil.models.patterns;

import static vigil.models.patterns.Trace.RATE_HZ;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;

/** How well a signal repeats itself: over the whole page, and over parts, since a run may be short or change its rate. */
final class Rhythm {
    private static final int PART_SECONDS = 4;

    /**
     * @param depth half the autocorrelation's rise from a trough to the peak one cycle on; 1 for a sine
     * @param echo the autocorrelation two cycles on
     */
    record Swing(double depth, double rateHz, double echo) {}

    private final int shortestLag;
    private final int longestLag;

    /** {@code [second][lag]}: the products of that second's samples with later ones. */
    private final double[][] products;

    private final double[] energyBefore;
    private final Swing whole;
    private final List<Swing> parts;

    /** Takes a signal without an offset. */
    Rhythm(float[] signal, double lowestHz, double highestHz) {
        shortestLag = (int) (RATE_HZ / highestHz);
        longestLag = (int) (RATE_HZ / lowestHz);
        int seconds = signal.length / RATE_HZ;
        energyBefore = new double[signal.length + 1];
        for (int i = 0; i < signal.length; i++) {
            energyBefore[i + 1] = energyBefore[i] + signal[i] * signal[i];
        }
        products = new double[seconds][2 * longestLag + 2];
        float[] later = new float[signal.length];
        for (int lag = 0; lag < products[0].length; lag++) {
            System.arraycopy(signal, lag, later, 0, signal.length - lag);
            Arrays.fill(later, signal.length - lag, signal.length, 0);
            for (int second = 0; second < seconds; second++) {
                products[second][lag] = Rows.dot(signal, later, second * RATE_HZ, (second + 1) * RATE_HZ);
            }
        }
        whole = swing(0, seconds);
        parts = IntStream.range(0, seconds - PART_SECONDS)
                .mapToObj(from -> swing(from, from + PART_SECONDS))
                .toList();
    }

    Swing whole() {
        return whole;
    }

    Swing best() {
        return parts.stream().max(Comparator.comparingDouble(Swing::depth)).orElseThrow();
    }

    double typicalDepth() {
        return Robust.medianOf(parts, Swing::depth);
    }

    /** How far the parts' rates lie apart, as a natural logarithm. */
    double wander() {
        return Robust.mad(
                parts.stream().mapToDouble(part -> StrictMath.log(part.rateHz)).toArray());
    }

    private Swing swing(int fromSecond, int toSecond) {
        double[] curve = autocorrelation(fromSecond, toSecond);
        Swing best = new Swing(0, (double) RATE_HZ / longestLag, 0);
        double trough = 1;
        for (int lag = 1; lag <= longestLag; lag++) {
            trough = Math.min(trough, curve[lag]);
            double depth = (curve[lag] - trough) / 2;
            // A later peak must be clearly higher, or two cycles would pass for one.
            if (lag >= shortestLag
                    && curve[lag] >= curve[lag - 1]
                    && curve[lag] > curve[lag + 1]
                    && depth > 1.25 * best.depth) {
                double bend = curve[lag - 1] - 2 * curve[lag] + curve[lag + 1];
                double exactLag = lag + (curve[lag - 1] - curve[lag + 1]) / (2 * bend);
                best = new Swing(depth, RATE_HZ / exactLag, curve[(int) Math.round(2 * exactLag)]);
            }
        }
        return best;
    }

    private double[] autocorrelation(int fromSecond, int toSecond) {
        double[] curve = new double[products[0].length];
        int from = fromSecond * RATE_HZ;
        for (int lag = 0; lag < curve.length; lag++) {
            for (int second = fromSecond; second < toSecond; second++) {
                curve[lag] += products[second][lag];
            }
            int to = toSecond * RATE_HZ;
            curve[lag] /= Math.sqrt(energy(from, to) * energy(from + lag, to + lag)) + 1e-12;
        }
        return curve;
    }

    private double energy(int from, int to) {
        int last = energyBefore.length - 1;
        return energyBefore[Math.min(to, last)] - energyBefore[Math.min(from, last)];
    }
}
