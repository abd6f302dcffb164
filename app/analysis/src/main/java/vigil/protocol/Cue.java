package vigil.protocol;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.erp.ProtocolEvents.Side;

/**
 * One moment of a trial, with any of a sound, a picture and an event. Begin with {@link #at}.
 *
 * @param atSeconds from the end of the trial's lead-in, and so negative within it
 * @param after a sound by whose length this one is put off
 * @param event logged at the time at which the picture, or else the sound, really reached the patient
 * @param meaning what a logged cue is to an emulator's patient
 */
public record Cue(
        double atSeconds,
        Side side,
        @Nullable String sound,
        @Nullable String after,
        @Nullable Picture picture,
        @Nullable String event,
        Stimulus.@Nullable Kind meaning) {
    /** Between two sounds that follow each other. */
    public static final double BREATH_SECONDS = 0.3;

    /**
     * Left and right are squares for one large character, and the centre is a line of words. A picture lies over those
     * that are on its side already, and keeps what it does not set.
     *
     * @param text empty to set none
     * @param style CSS properties and their values
     */
    public record Picture(String text, Map<String, String> style, double seconds) {}

    public static Cue at(double seconds, Side side) {
        return new Cue(seconds, side, null, null, null, null, null);
    }

    public Cue playing(String name) {
        return new Cue(atSeconds, side, name, after, picture, event, meaning);
    }

    /** Its sound waits for another that starts at this cue's time, and for a breath. */
    public Cue after(String name) {
        return new Cue(atSeconds, side, sound, name, picture, event, meaning);
    }

    public Cue showing(String text, Map<String, String> style, double seconds) {
        return new Cue(atSeconds, side, sound, after, new Picture(text, style, seconds), event, meaning);
    }

    public Cue logging(String text, Stimulus.@Nullable Kind toTheEmulator) {
        return new Cue(atSeconds, side, sound, after, picture, text, toTheEmulator);
    }

    List<String> soundNames() {
        return Stream.of(sound, after).filter(Objects::nonNull).toList();
    }
}
