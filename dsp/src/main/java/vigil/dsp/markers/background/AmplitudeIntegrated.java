package vigil.dsp.markers.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import vigil.dsp.filter.Filter;
import vigil.dsp.math.Robust;
import vigil.dsp.spectral.Fft;

/** Amplitude-integrated EEG, after Stevenson's approximation of the Olympic monitor. */
public final class AmplitudeIntegrated {
    /** The margins are read from windows of this length. */
    public static final int WINDOW_SECONDS = 30;

    private static final int SMOOTHING_SECONDS = 3;
    private static final int POINTS_PER_SECOND = 10;
    private static final double[] CORNERS_HZ = {0.05, 2, 15, 21};
    private static final double[] CORNER_GAINS = {0, 0.3, 1.2, 0};

    /** The 10th and the 90th percentile of the smoothed amplitude. */
    public record Margins(double lowerUv, double upperUv) {

        /** The classes of neonatal monitoring. */
        String pattern() {
            if (upperUv < 10) {
                return upperUv < 5 ? "flat" : "low voltage";
            }
            if (lowerUv <= 1 && upperUv > 25) {
                return "burst-suppression";
            }
            return lowerUv < 5 ? "discontinuous" : "continuous";
        }
    }

    private AmplitudeIntegrated() {}

    /**
     * The margins of one window.
     *
     * @param microvolts about 30 s of one channel, classically P3 minus P4, with NaN in gaps
     * @return empty when gaps leave less than a third of it, or no 3 s in a row
     */
    public static Optional<Margins> margins(float[] microvolts, double rateHz) {
        return margins(envelope(microvolts, rateHz));
    }

    /** The margins of each 30 s window, stepped by 1 s. */
    static List<Optional<Margins>> course(float[] microvolts, double rateHz) {
        double[] envelope = envelope(microvolts, rateHz);
        int window = Math.min(envelope.length, WINDOW_SECONDS * POINTS_PER_SECOND);
        List<Optional<Margins>> course = new ArrayList<>();
        for (int start = 0; start + window <= envelope.length; start += POINTS_PER_SECOND) {
            course.add(margins(Arrays.copyOfRange(envelope, start, start + window)));
        }
        return course;
    }

    private static Optional<Margins> margins(double[] envelope) {
        int known = 0;
        for (double value : envelope) {
            known += Double.isNaN(value) ? 0 : 1;
        }
        return known == 0 || 3 * known < envelope.length
                ? Optional.empty()
                : Optional.of(new Margins(Robust.quantile(envelope, 0.1), Robust.quantile(envelope, 0.9)));
    }

    /** Twice the mean rectified value of the 3 s around each point; NaN where those reach a gap or an end. */
    private static double[] envelope(float[] microvolts, double rateHz) {
        Filter weighting = signal -> weight(signal, rateHz);
        float[] weighted = weighting.apply(microvolts);
        double[] blocks = new double[(int) (weighted.length * POINTS_PER_SECOND / rateHz)];
        for (int block = 0; block < blocks.length; block++) {
            int to = Math.min(weighted.length, (int) Math.round((block + 1) * rateHz / POINTS_PER_SECOND));
            for (int i = (int) Math.round(block * rateHz / POINTS_PER_SECOND); i < to; i++) {
                blocks[block] += Math.abs(weighted[i]);
            }
        }
        double[] envelope = new double[blocks.length];
        Arrays.fill(envelope, Double.NaN);
        int reach = SMOOTHING_SECONDS * POINTS_PER_SECOND / 2;
        for (int point = reach; point + reach <= blocks.length; point++) {
            double sum = 0;
            for (int block = point - reach; block < point + reach; block++) {
                sum += blocks[block];
            }
            envelope[point] = 2 * sum / (SMOOTHING_SECONDS * rateHz);
        }
        return envelope;
    }

    /** Applies the ideal gain in one transform. Each end is mirrored into the padding, so that it meets no step. */
    private static double[] weight(double[] signal, double rateHz) {
        int length = signal.length;
        Fft fft = new Fft(Fft.sizeFor(length + (int) Math.ceil(2 * rateHz)));
        double[] padded = Arrays.copyOf(signal, fft.size());
        int room = fft.size() - length;
        for (int i = 0; i < room; i++) {
            double share = (i + 1.0) / (room + 1);
            padded[length + i] =
                    (1 - share) * signal[Math.max(0, length - 2 - i)] + share * signal[Math.min(length - 1, room - i)];
        }
        fft.forward(padded);
        for (int slot = 0; slot < padded.length; slot++) {
            int bin = slot == 1 ? fft.size() / 2 : slot / 2;
            padded[slot] *= gain(bin * rateHz / fft.size());
        }
        fft.inverse(padded);
        return Arrays.copyOf(padded, length);
    }

    private static double gain(double frequencyHz) {
        for (int i = 1; i < CORNERS_HZ.length; i++) {
            if (frequencyHz > CORNERS_HZ[i - 1] && frequencyHz <= CORNERS_HZ[i]) {
                double share = (frequencyHz - CORNERS_HZ[i - 1]) / (CORNERS_HZ[i] - CORNERS_HZ[i - 1]);
                return CORNER_GAINS[i - 1] + share * (CORNER_GAINS[i] - CORNER_GAINS[i - 1]);
            }
        }
        return 0;
    }
}
