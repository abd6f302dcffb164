package vigil.models.intervention.study;

import java.util.List;

/**
 * One recording's clean epochs, in order of time.
 *
 * @param seconds the length of the whole recording
 * @param epochs as {@link Epochs#cut} gives them
 */
public record Session(String name, double seconds, List<float[]> epochs) {
    public double cleanSeconds() {
        return epochs.size() * Epochs.SECONDS;
    }
}
