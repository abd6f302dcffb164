package vigil.dsp.spectral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A local maximum of a spectrum, measured as SciPy's {@code find_peaks} and MATLAB's {@code findpeaks} measure it.
 *
 * @param prominence its height above the higher of the two lowest points that separate it from higher ground
 * @param leftHz where the spectrum has fallen by half the prominence, on the low side
 * @param rightHz the same on the high side
 */
public record Peak(double frequencyHz, double height, double prominence, double leftHz, double rightHz) {
    public double widthHz() {
        return rightHz - leftHz;
    }

    /** All peaks in order of frequency. Of two that are nearer than {@code leastDistanceHz}, the higher is kept. */
    public static List<Peak> find(Spectrum spectrum, double leastDistanceHz) {
        double[] values = spectrum.values();
        List<Integer> highestFirst = new ArrayList<>(localMaxima(values));
        highestFirst.sort(Comparator.comparingDouble(index -> -values[index]));
        List<Integer> kept = new ArrayList<>();
        for (int index : highestFirst) {
            if (kept.stream().noneMatch(other -> Math.abs(other - index) * spectrum.binHz() < leastDistanceHz)) {
                kept.add(index);
            }
        }
        return kept.stream().sorted().map(index -> measure(spectrum, index)).toList();
    }

    /** The indices of the local maxima. A plateau counts once, at its middle; the two ends never count. */
    public static List<Integer> localMaxima(double[] values) {
        List<Integer> maxima = new ArrayList<>();
        for (int first = 1; first < values.length - 1; first++) {
            if (values[first] > values[first - 1]) {
                int next = first + 1;
                while (next < values.length - 1 && values[next] == values[first]) {
                    next++;
                }
                if (values[next] < values[first]) {
                    maxima.add((first + next - 1) / 2);
                }
            }
        }
        return maxima;
    }

    private static Peak measure(Spectrum spectrum, int top) {
        double[] values = spectrum.values();
        double prominence = values[top] - Math.max(base(values, top, -1), base(values, top, 1));
        double level = values[top] - prominence / 2;
        double frequencyHz = spectrum.frequencyHz(top);
        return new Peak(
                frequencyHz,
                values[top],
                prominence,
                frequencyHz - binsToLevel(values, top, -1, level) * spectrum.binHz(),
                frequencyHz + binsToLevel(values, top, 1, level) * spectrum.binHz());
    }

    private static double base(double[] values, int top, int direction) {
        double lowest = values[top];
        for (int i = top; i >= 0 && i < values.length && values[i] <= values[top]; i += direction) {
            lowest = Math.min(lowest, values[i]);
        }
        return lowest;
    }

    private static double binsToLevel(double[] values, int top, int direction, double level) {
        int i = top + direction;
        while (values[i] > level) {
            i += direction;
        }
        double overshoot = values[i] == level ? 0 : (level - values[i]) / (values[i - direction] - values[i]);
        return Math.abs(i - top) - overshoot;
    }
}
