package vigil.dsp.clean.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** Listens for mains hum in a sample of seconds from a raw recording. */
final class Mains {
    static final double NOTCH_WIDTH_HZ = 2;

    private static final int WINDOWS = 15;
    private static final double NEIGHBOUR_HZ = 3;
    /** Power over that of the neighbouring frequencies. Noise alone stays well below it. */
    private static final double PROMINENCE = 6;

    private static final int HIGHEST_HARMONIC = 3;

    private final double rateHz;
    private final int length;
    private final List<List<float[]>> windowsByChannel = new ArrayList<>();

    Mains(Recording raw) {
        rateHz = raw.rateHz();
        length = (int) Math.max(2, Math.round(rateHz));
        int available = (raw.samples() - 1) / length;
        int count = Math.min(WINDOWS, available);
        for (float[] row : raw.data()) {
            List<float[]> windows = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                windows.add(differences(row, i * available / count * length));
            }
            windowsByChannel.add(windows);
        }
    }

    /** Null when neither 50 nor 60 Hz stands out. */
    @Nullable
    Integer detect() {
        double at50 = prominence(50);
        double at60 = prominence(60);
        if (Math.max(at50, at60) < PROMINENCE) {
            return null;
        }
        return at50 > at60 ? 50 : 60;
    }

    /** The mains frequency, and those of its harmonics that show, as far as the rate holds them. */
    List<Double> lines(int mainsHz, double filterRateHz) {
        List<Double> lines = new ArrayList<>();
        for (int harmonic = 1; harmonic <= HIGHEST_HARMONIC; harmonic++) {
            double lineHz = (double) harmonic * mainsHz;
            if (lineHz + NOTCH_WIDTH_HZ / 2 < filterRateHz / 2 && (harmonic == 1 || prominence(lineHz) >= PROMINENCE)) {
                lines.add(lineHz);
            }
        }
        return lines;
    }

    /** On the channel where it is greatest. */
    private double prominence(double frequencyHz) {
        if (frequencyHz >= rateHz / 2) {
            return 0;
        }
        double[] line = power(frequencyHz);
        double[] below = power(frequencyHz - NEIGHBOUR_HZ);
        double[] above = frequencyHz + NEIGHBOUR_HZ < rateHz / 2 ? power(frequencyHz + NEIGHBOUR_HZ) : below;
        double greatest = 0;
        for (int channel = 0; channel < line.length; channel++) {
            double ratio = 2 * line[channel] / (below[channel] + above[channel]);
            if (ratio > greatest) {
                greatest = ratio;
            }
        }
        return greatest;
    }

    /** Each channel's median over its Hann-tapered windows. */
    private double[] power(double frequencyHz) {
        float[] cosine = new float[length];
        float[] sine = new float[length];
        for (int i = 0; i < length; i++) {
            double taper = 1 - Math.cos(2 * Math.PI * i / length);
            cosine[i] = (float) (taper * Math.cos(2 * Math.PI * frequencyHz * i / rateHz));
            sine[i] = (float) (taper * Math.sin(2 * Math.PI * frequencyHz * i / rateHz));
        }
        ToDoubleFunction<float[]> power = window -> {
            double real = Rows.dot(window, cosine, 0, length);
            double imaginary = Rows.dot(window, sine, 0, length);
            return real * real + imaginary * imaginary;
        };
        return windowsByChannel.stream()
                .mapToDouble(windows -> Robust.medianOf(windows, power))
                .toArray();
    }

    /** Differences drop the electrode's offset and level the spectrum. */
    private float[] differences(float[] row, int start) {
        float[] window = new float[length];
        for (int i = 0; i < length; i++) {
            window[i] = row[start + i + 1] - row[start + i];
        }
        return window;
    }
}
