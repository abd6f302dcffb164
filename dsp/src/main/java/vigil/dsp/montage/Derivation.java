package vigil.dsp.montage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.math.Rows;
import vigil.dsp.signal.Recording;

/**
 * One trace of a montage. Internal.
 *
 * @param channel a site, or a channel that was recorded as a pair
 * @param minus the site that is subtracted; null when the channel is taken as recorded
 */
public record Derivation(String channel, @Nullable String minus) {
    /** Such as {@code Fp1-F7}. */
    public String label() {
        return minus == null ? channel : channel + "-" + minus;
    }

    /** The recorded channels that it needs. */
    public List<String> channels() {
        return minus == null ? List.of(channel) : List.of(channel, minus);
    }

    /** The electrodes behind it: two for a pair, however it was recorded. */
    public List<String> sites() {
        List<String> parts = List.of(label().split("-", -1));
        boolean pair = parts.size() == 2
                && parts.stream().allMatch(part -> Sites.position(part).isPresent());
        return pair ? parts : List.of(channel);
    }

    public Side side() {
        return Side.of(label());
    }

    /** Blinks and eye movements are largest here. */
    public boolean touchesForehead() {
        return sites().stream().anyMatch(site -> site.startsWith("Fp") || site.startsWith("AF"));
    }

    /** A new array. */
    public float[] of(Recording recording) {
        float[] row = recording.channel(channel);
        return minus == null ? row.clone() : Rows.minus(row, recording.channel(minus));
    }
}
