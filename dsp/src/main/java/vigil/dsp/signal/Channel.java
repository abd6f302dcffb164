package vigil.dsp.signal;

import org.jspecify.annotations.Nullable;

/**
 * One signal of a recording.
 *
 * @param label normalised ({@code Fp1}, {@code T7}) and unique within the recording
 * @param unit {@link #MICROVOLTS} for every voltage; otherwise as the source names it
 * @param calibration present when the samples came from a converter's counts
 */
public record Channel(
        String label,
        ChannelKind kind,
        String unit,
        @Nullable Calibration calibration) {
    public static final String MICROVOLTS = "uV";

    public static Channel eeg(String label) {
        return new Channel(label, ChannelKind.EEG, MICROVOLTS, null);
    }

    public boolean isEeg() {
        return kind == ChannelKind.EEG;
    }

    /** The same channel after processing has taken its values off the converter's grid. */
    public Channel withoutCalibration() {
        return new Channel(label, kind, unit, null);
    }
}
