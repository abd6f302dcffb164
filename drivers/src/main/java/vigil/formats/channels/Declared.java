package vigil.formats.channels;

import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.ChannelKind;

/**
 * A channel as its file describes it.
 *
 * @param unit empty when the file gives none
 * @param kind present when the file states it apart from the label
 */
public record Declared(String label, String unit, @Nullable ChannelKind kind) {
    public Declared(String label, String unit) {
        this(label, unit, null);
    }
}
