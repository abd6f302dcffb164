package vigil.dsp.clean.channels;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.NumberText;
import vigil.dsp.clean.channels.BadChannel.Fault;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** The skull spreads every source over several electrodes, so a channel that resembles no other is not recording EEG. */
final class Correlations {
    private static final int FEWEST_CHANNELS = 8;
    private static final double LEAST_R = 0.4;
    /** PREP's 1% is two seconds of a short recording, which rejecting those seconds handles at less cost. */
    private static final double MOST_LONE_SHARE = 0.2;
    /** In a short clip, a few discharges would make that share. */
    private static final int MOST_LONE_SECONDS = 5;
    /** The RMS of a wave of 10 µV from peak to peak, under which ACNS speaks of suppression. */
    static final double LEAST_EEG_MICROVOLTS = 3.5;

    private Correlations() {}

    static List<BadChannel> uncorrelated(Recording excerpt) {
        List<String> labels = excerpt.labels();
        if (labels.size() < FEWEST_CHANNELS) {
            return List.of();
        }
        List<Span> seconds = Windows.of(excerpt.info(), 1);
        int[] lone = new int[labels.size()];
        for (Span second : seconds) {
            if (!isSuppressed(excerpt.data(), second)) {
                countLone(excerpt.data(), second, lone);
            }
        }
        List<BadChannel> found = new ArrayList<>();
        for (int channel = 0; channel < lone.length; channel++) {
            double share = (double) lone[channel] / seconds.size();
            if (share > MOST_LONE_SHARE && lone[channel] > MOST_LONE_SECONDS) {
                String reason = NumberText.format("resembles no other channel for %.0f%% of the time", 100 * share);
                found.add(new BadChannel(labels.get(channel), Fault.UNCORRELATED, reason));
            }
        }
        // Where most channels fail, the montage is too sparse for this test.
        return 2 * found.size() < labels.size() ? found : List.of();
    }

    /** With no EEG to spread, every channel holds only its own noise. */
    private static boolean isSuppressed(float[][] rows, Span second) {
        return Robust.medianOf(rows, row -> Rows.rms(row, second.from(), second.to())) < LEAST_EEG_MICROVOLTS;
    }

    private static void countLone(float[][] rows, Span second, int[] lone) {
        for (int channel = 0; channel < rows.length; channel++) {
            boolean resembles = false;
            for (int distance = 1; distance < rows.length && !resembles; distance++) {
                float[] other = rows[(channel + distance) % rows.length];
                resembles = Math.abs(Rows.correlation(rows[channel], other, second.from(), second.to())) >= LEAST_R;
            }
            lone[channel] += resembles ? 0 : 1;
        }
    }
}
