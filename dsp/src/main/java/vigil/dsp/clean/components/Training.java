package vigil.dsp.clean.components;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.clean.prepare.Excerpt;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.filter.Resampler;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Gathers what an ICA learns from: the windows of one or more excerpts that hold no dropout and no gross artefact. */
public final class Training {
    private static final int MOST_WINDOWS = 120;
    /** One electrode pop or cough would otherwise take several components for itself. Blinks stay below both. */
    private static final double GROSS_MICROVOLTS = 500;

    private static final double GROSS_TIMES_TYPICAL = 3;

    private final List<String> good;
    private final List<Recording> eeg = new ArrayList<>();
    private final List<Recording> leads = new ArrayList<>();
    private final List<List<Span>> windows = new ArrayList<>();

    /** One recording's EEG, and the same windows of its EOG and ECG leads. */
    public record Part(Excerpt eeg, Excerpt leads) {}

    public Training(List<Part> parts, List<String> good) {
        this.good = good;
        for (Part part : parts) {
            Recording signal = part.eeg.signal().pick(good);
            eeg.add(signal);
            leads.add(part.leads.signal());
            windows.add(withoutGross(signal, part.eeg.windowsLiveOn(good)));
        }
    }

    Recording eeg() {
        return joined(eeg, good);
    }

    /** Those leads over the samples of {@link #eeg}. */
    List<float[]> leads(List<String> labels) {
        return List.of(joined(leads, labels).data());
    }

    private Recording joined(List<Recording> signals, List<String> labels) {
        double rateHz = eeg.stream().mapToDouble(Recording::rateHz).min().orElseThrow();
        float[][] rows = new float[labels.size()][];
        for (int channel = 0; channel < rows.length; channel++) {
            List<float[]> parts = new ArrayList<>();
            for (int i = 0; i < signals.size(); i++) {
                List<Span> chosen = Windows.spread(windows.get(i), Math.max(1, MOST_WINDOWS / signals.size()));
                float[] part = Windows.joined(signals.get(i).channel(labels.get(channel)), chosen);
                double ownHz = signals.get(i).rateHz();
                parts.add(ownHz == rateHz ? part : new Resampler(ownHz, rateHz).apply(part));
            }
            rows[channel] = parts.size() == 1 ? parts.get(0) : concatenated(parts);
        }
        return Recording.ofEeg(labels, rateHz, rows, Origin.UNKNOWN);
    }

    private static List<Span> withoutGross(Recording signal, List<Span> windows) {
        double[] peaks = new double[windows.size()];
        for (int i = 0; i < peaks.length; i++) {
            Span window = windows.get(i);
            for (float[] row : signal.data()) {
                peaks[i] = Math.max(peaks[i], Rows.peak(row, window.from(), window.to()));
            }
        }
        double limit = Math.max(GROSS_MICROVOLTS, GROSS_TIMES_TYPICAL * Robust.median(peaks));
        List<Span> kept = new ArrayList<>();
        for (int i = 0; i < peaks.length; i++) {
            if (peaks[i] <= limit) {
                kept.add(windows.get(i));
            }
        }
        return kept;
    }

    private static float[] concatenated(List<float[]> parts) {
        float[] whole = new float[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (float[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }
}
