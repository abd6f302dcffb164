package vigil.dsp.clean.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.Parallel;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/**
 * What channels and components are judged on: 5 s windows from all over a recording, from 1 to 50 Hz, at a low rate and
 * joined end to end. Its size is bounded, and so is the cost of judging.
 */
public final class Excerpt {
    public static final double WINDOW_SECONDS = 5;

    private static final int MOST_WINDOWS = 72;
    private static final double LOW_HZ = 1;
    private static final double HIGH_HZ = 50;
    private static final double LEAST_RATE_HZ = 125;
    private static final int NOISE_SAMPLES = 2048;

    private final List<Dropouts> dropouts;
    private final double originRateHz;
    private final List<Span> origins;
    private final int step;
    private final int windowSamples;
    private final Recording signal;
    private final Map<String, Double> noiseRatios = new HashMap<>();

    public Excerpt(Prepared prepared) {
        this(prepared, Windows.spread(liveWindows(prepared), MOST_WINDOWS));
    }

    private Excerpt(Prepared prepared, List<Span> origins) {
        dropouts = prepared.dropouts();
        originRateHz = prepared.filtered().rateHz();
        this.origins = origins;
        Recording filtered = prepared.filtered();
        double rateHz = filtered.rateHz();
        step = Math.max(1, (int) (rateHz / LEAST_RATE_HZ));
        windowSamples = (int) Math.round(WINDOW_SECONDS * rateHz / step);
        Filter highPass = Butterworth.highPass(2, LOW_HZ, rateHz).mirrored((int) (2 * rateHz));
        float[][] rows = new float[filtered.data().length][];
        double[] ratios = new double[rows.length];
        Parallel.forEach(rows.length, channel -> {
            float[] row = highPass.apply(filtered.data()[channel]);
            float[] wide = cut(row);
            if (rateHz > 2 * HIGH_HZ) {
                Butterworth.lowPass(6, HIGH_HZ, rateHz).applyInPlace(row);
            }
            rows[channel] = cut(row);
            ratios[channel] = noiseRatio(wide, rows[channel]);
        });
        signal = Recording.ofEeg(
                filtered.labels(), rateHz / step, rows, filtered.info().origin());
        for (int channel = 0; channel < rows.length; channel++) {
            noiseRatios.put(filtered.labels().get(channel), ratios[channel]);
        }
    }

    /** The same windows of other channels of the same recording. */
    public Excerpt alongside(Prepared others) {
        return new Excerpt(others, origins);
    }

    /** Holds no NaN. It is empty when no window fits between the gaps. */
    public Recording signal() {
        return signal;
    }

    /** For each channel, the amplitude above 50 Hz over that below. */
    public Map<String, Double> noiseRatios() {
        return noiseRatios;
    }

    /** The windows of {@link #signal} in which none of these channels is flat or clipped. */
    public List<Span> windowsLiveOn(List<String> labels) {
        List<Dropouts> chosen =
                labels.stream().map(signal.info()::indexOf).map(dropouts::get).toList();
        List<Span> live = new ArrayList<>();
        for (int i = 0; i < origins.size(); i++) {
            if (countLive(chosen, origins.get(i), originRateHz) == labels.size()) {
                live.add(new Span((long) i * windowSamples, (i + 1L) * windowSamples));
            }
        }
        return live;
    }

    /** Leaves out padding and saturation, in which most of the channels that ever work have dropped out. */
    private static List<Span> liveWindows(Prepared prepared) {
        List<Span> windows = Windows.of(prepared.filtered().info(), WINDOW_SECONDS);
        double rateHz = prepared.filtered().rateHz();
        int[] counts = new int[windows.size()];
        Arrays.setAll(counts, i -> countLive(prepared.dropouts(), windows.get(i), rateHz));
        int most = Arrays.stream(counts).max().orElse(0);
        List<Span> live = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (2 * counts[i] > most) {
                live.add(windows.get(i));
            }
        }
        return live;
    }

    private static int countLive(List<Dropouts> channels, Span window, double rateHz) {
        int live = 0;
        for (Dropouts channel : channels) {
            live += channel.isLive(window.start() / rateHz, window.end() / rateHz) ? 1 : 0;
        }
        return live;
    }

    private float[] cut(float[] row) {
        float[] cut = new float[origins.size() * windowSamples];
        for (int window = 0; window < origins.size(); window++) {
            copyEveryStep(row, origins.get(window).from(), cut, window * windowSamples);
        }
        return cut;
    }

    private void copyEveryStep(float[] row, int from, float[] cut, int to) {
        for (int i = 0; i < windowSamples; i++) {
            cut[to + i] = row[from + i * step];
        }
    }

    private static double noiseRatio(float[] wide, float[] low) {
        float[] below = Rows.sample(low, NOISE_SAMPLES);
        float[] above = Rows.minus(Rows.sample(wide, NOISE_SAMPLES), below);
        double size = Robust.mad(below);
        return size > 0 ? Robust.mad(above) / size : 0;
    }
}
