package vigil.protocol.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vigil.drivers.StimulusTiming;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.protocol.Cue;
import vigil.protocol.Schedule;
import vigil.protocol.run.Presentation;
import vigil.protocol.sound.Sound;
import vigil.protocol.sound.Sounds;
import vigil.recorder.Recorder;

/** What the stimulus page is told. */
final class StimulusJson {
    private StimulusJson() {}

    static JsonObject task(Booking booking) {
        Schedule schedule = booking.schedule();
        Map<String, Sound> sounds = Sounds.of(schedule);
        return Json.object("title", booking.protocol().title())
                .with("description", booking.protocol().description())
                .with("patient", booking.plan().patient())
                .with("seconds", booking.protocol().seconds())
                .with("advice", schedule.advice())
                .with("trials", schedule.rounds().size())
                .with("dropped_frames", schedule.droppedFrames())
                .with("pause_ms", 1000 * schedule.pauseSeconds())
                .with("breath_ms", 1000 * Cue.BREATH_SECONDS)
                .with(
                        "flicker_hz",
                        schedule.flickerHz().isEmpty() ? null : object(schedule.flickerHz(), Side::word, hz -> hz))
                .with("sounds", object(sounds, name -> name, StimulusJson::sound))
                .with("sample", shortest(sounds));
    }

    static JsonObject started(String ticket, Recorder recorder) {
        StimulusTiming timing = recorder.device().stimulusTiming();
        return Json.object("ticket", ticket, "recording", recorder.id())
                .with("simulated", recorder.device().info().emulated())
                .with("photodiode", timing.photodiode() != null)
                .with("sound_lead_ms", timing.soundDelayMillis() - timing.displayDelayMillis());
    }

    static JsonObject progress(Presentation presentation) {
        return Json.object("begun", presentation.begunTrials(), "invalid", presentation.invalidTrials());
    }

    static JsonObject trial(Schedule.Round round) {
        return Json.object("lead_in_ms", 1000 * round.leadInSeconds(), "length_ms", 1000 * round.seconds())
                .withEach("cues", round.cues(), StimulusJson::cue);
    }

    private static JsonObject cue(Cue cue) {
        Cue.Picture picture = cue.picture();
        return Json.object("at_ms", 1000 * cue.atSeconds(), "side", cue.side().word(), "event", cue.event())
                .with("sound", cue.sound())
                .with("after", cue.after())
                .with("picture", picture == null ? null : picture(picture));
    }

    private static Object picture(Cue.Picture picture) {
        return Json.object("text", picture.text(), "style", picture.style(), "length_ms", 1000 * picture.seconds());
    }

    /** The one with which the operator tries the loudspeakers. */
    private static @Nullable String shortest(Map<String, Sound> sounds) {
        return new TreeMap<>(sounds)
                .entrySet().stream()
                        .min(Comparator.comparingDouble(
                                sound -> sound.getValue().seconds()))
                        .map(Map.Entry::getKey)
                        .orElse(null);
    }

    /** Little-endian floats in Base64. */
    private static Object sound(Sound sound) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * sound.samples().length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(sound.samples());
        return Json.object(
                "rate_hz", sound.rateHz(), "samples", Base64.getEncoder().encodeToString(bytes.array()));
    }

    private static <K, V> Map<String, Object> object(
            Map<K, V> map, Function<K, String> name, Function<V, Object> form) {
        Map<String, Object> json = new TreeMap<>();
        map.forEach((key, value) -> json.put(name.apply(key), form.apply(value)));
        return json;
    }
}
