package vigil.drivers;

import org.jspecify.annotations.Nullable;

/**
 * What a site has measured about the screen and loudspeaker that it uses with a board.
 *
 * @param displayDelayMillis from a frame being drawn to its light leaving the screen
 * @param soundDelayMillis from a sound being started to its leaving the loudspeaker
 * @param photodiode the label of the channel that watches the screen, if there is one
 */
public record StimulusTiming(
        double displayDelayMillis,
        double soundDelayMillis,
        @Nullable String photodiode) {
    public static final StimulusTiming NONE = new StimulusTiming(0, 0, null);
}
