package vigil.dsp.clean;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/** A fixed ±100 µV would reject strong alpha and patients' slow waves, so the limit follows each channel's size. */
public final class AmplitudeLimits {
    private static final double STANDARD_DEVIATIONS = 6;
    private static final double LOWEST_MICROVOLTS = 100;
    private static final double HIGHEST_MICROVOLTS = 500;
    private static final int SAMPLES = 4096;

    private AmplitudeLimits() {}

    /** One limit in µV for each channel, pooled over high-passed recordings that share their channels. */
    public static Map<String, Double> of(List<Recording> signals, CleaningSettings settings) {
        Map<String, Double> limits = new LinkedHashMap<>();
        Double fixed = settings.rejectUv();
        for (String label : signals.get(0).labels()) {
            limits.put(label, fixed != null ? fixed : adaptive(signals, label));
        }
        return Collections.unmodifiableMap(limits);
    }

    private static double adaptive(List<Recording> signals, String label) {
        double[] sample = new double[SAMPLES * signals.size()];
        int count = 0;
        for (Recording signal : signals) {
            for (float value : Rows.sample(signal.channel(label), SAMPLES)) {
                // Exact zeros stand for flat signal.
                if (Math.abs(value) > 0) {
                    sample[count++] = value;
                }
            }
        }
        double limit = count == 0 ? 0 : STANDARD_DEVIATIONS * Robust.standardDeviation(Arrays.copyOf(sample, count));
        return Math.max(LOWEST_MICROVOLTS, Math.min(HIGHEST_MICROVOLTS, limit));
    }
}
