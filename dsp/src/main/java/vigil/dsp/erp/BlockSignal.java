package vigil.dsp.erp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.dsp.Parallel;
import vigil.dsp.clean.AmplitudeLimits;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Filter;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** A block's raw signal in Li's two bands. Epochs are read off on fixed grids of time, so that any rates can be pooled. */
final class BlockSignal {
    static final int FEATURES_PER_CHANNEL = 30;

    private static final double FEATURE_STEP_SECONDS = 0.02;
    private static final double LOW_HZ = 0.1;
    private static final double FEATURE_HIGH_HZ = 10;
    private static final double WAVEFORM_HIGH_HZ = 20;
    private static final double SETTLING_SECONDS = 20;

    private final double startSeconds;
    private final boolean rejects;
    private final Recording wide;
    private final Recording narrow;
    private final List<Dropouts> dropouts;
    private final Map<String, Double> limitsUv;

    BlockSignal(Block block, List<String> labels, CleaningSettings settings) {
        Recording raw = block.read(labels);
        startSeconds = block.startSeconds();
        rejects = settings.cleans();
        dropouts = Parallel.map(labels.size(), channel -> new Dropouts(raw.data()[channel], raw.rateHz()));
        float[][] rows = new float[labels.size()][];
        for (int channel = 0; channel < rows.length; channel++) {
            rows[channel] = rejects ? dropouts.get(channel).blanked(raw.data()[channel]) : raw.data()[channel];
        }
        wide = band(WAVEFORM_HIGH_HZ, raw.rateHz()).apply(raw.withData(rows));
        narrow = band(FEATURE_HIGH_HZ, raw.rateHz()).apply(raw.withData(rows));
        limitsUv = rejects ? AmplitudeLimits.of(List.of(wide), settings) : Map.of();
    }

    double rateHz() {
        return wide.rateHz();
    }

    /** On the grid of {@link Waveform}, less the baseline; empty when the epoch is not clean on this channel. */
    Optional<float[]> waveform(String label, double onsetSeconds) {
        double from = onsetSeconds + Waveform.seconds(0);
        return clean(label, from, Waveform.STEP_SECONDS, Waveform.POINTS, Waveform.BASELINE_POINTS);
    }

    /** The mean of those channels at their own rate; empty when it is not clean on them all. */
    Optional<float[]> stretch(List<String> labels, double fromSeconds, double seconds) {
        int points = (int) (seconds * rateHz());
        float[] mean = new float[points];
        for (String label : labels) {
            Optional<float[]> own = clean(label, fromSeconds, 1 / rateHz(), points, points);
            if (own.isEmpty()) {
                return own;
            }
            Rows.addScaled(mean, 1f / labels.size(), own.get(), 0, points);
        }
        return Optional.of(mean);
    }

    /** Channel after channel, for an epoch whose {@link #waveform} is clean on them. */
    double[] features(List<String> labels, double onsetSeconds) {
        double[] features = new double[labels.size() * FEATURES_PER_CHANNEL];
        int at = 0;
        for (String label : labels) {
            for (float value : read(narrow.channel(label), onsetSeconds, FEATURE_STEP_SECONDS, FEATURES_PER_CHANNEL)) {
                features[at++] = value;
            }
        }
        return features;
    }

    private Optional<float[]> clean(
            String label, double fromSeconds, double stepSeconds, int points, int baselinePoints) {
        int channel = wide.info().indexOf(label);
        float[] epoch = read(wide.data()[channel], fromSeconds, stepSeconds, points);
        float baseline = (float) Rows.mean(epoch, 0, baselinePoints);
        double limit = limitsUv.getOrDefault(label, Double.POSITIVE_INFINITY);
        for (int i = 0; i < points; i++) {
            epoch[i] -= baseline;
            if (!(Math.abs(epoch[i]) <= limit)) {
                return Optional.empty();
            }
        }
        double from = fromSeconds - startSeconds;
        boolean live = !rejects || dropouts.get(channel).isLive(from, from + points * stepSeconds);
        return live ? Optional.of(epoch) : Optional.empty();
    }

    /** Interpolates linearly. All is NaN if the stretch reaches outside the signal or touches a gap. */
    private float[] read(float[] row, double fromSeconds, double stepSeconds, int points) {
        double first = (fromSeconds - startSeconds) * rateHz();
        double step = stepSeconds * rateHz();
        int end = (int) (first + (points - 1) * step) + 2;
        boolean whole = first >= 0 && end <= row.length && !Double.isNaN(Rows.mean(row, (int) first, end));
        float[] values = new float[points];
        for (int i = 0; i < points; i++) {
            double position = first + i * step;
            int below = (int) position;
            values[i] = whole ? (float) (row[below] + (position - below) * (row[below + 1] - row[below])) : Float.NaN;
        }
        return values;
    }

    private static Filter band(double highHz, double rateHz) {
        return Butterworth.highPass(2, LOW_HZ, rateHz)
                .then(Butterworth.lowPass(4, highHz, rateHz))
                .mirrored((int) (SETTLING_SECONDS * rateHz));
    }
}
