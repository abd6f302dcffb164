package vigil.protocol.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vigil.bedside.wire.Wire;
import vigil.drivers.StimulusTiming;
import vigil.drivers.toml.Section;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.protocol.Task;
import vigil.protocol.Trial;
import vigil.protocol.run.Presentation;
import vigil.protocol.sound.Sound;
import vigil.protocol.sound.Sounds;
import vigil.recorder.Recorder;

/** What the stimulus page is told. */
final class StimulusJson {
    private StimulusJson() {}

    static Map<String, @Nullable Object> task(Booking booking, Map<String, Sound> sounds) {
        Task task = booking.task();
        Map<String, @Nullable Object> json = Wire.object();
        json.put("title", booking.protocol().title());
        json.put("description", booking.protocol().description());
        json.put("patient", booking.plan().patient());
        json.put("seconds", task.seconds());
        json.put("paradigm", Section.wordFor(task.paradigm()));
        json.put("instruction", task.instruction());
        json.put("trials", task.trials().count());
        json.put("dropped_frames", task.trials().droppedFrames());
        json.put("pause_ms", 1000 * task.trials().pauseSeconds());
        json.put("instruction_ms", 1000 * task.trials().instructionSeconds());
        json.put("breath_ms", 1000 * Sounds.BREATH_SECONDS);
        json.put("stimuli_ms", 1000 * task.stimuli().seconds());
        json.put("duration_ms", 1000 * task.stimuli().durationSeconds());
        json.put("flicker_hz", task.flickers() ? object(task.flickerHz(), Side::word, hz -> hz) : null);
        json.put("sounds", object(sounds, name -> name, StimulusJson::sound));
        return json;
    }

    static Map<String, @Nullable Object> started(String ticket, Recorder recorder) {
        StimulusTiming timing = recorder.device().stimulusTiming();
        Map<String, @Nullable Object> json = Wire.object("ticket", ticket, "recording", recorder.id());
        json.put("simulated", recorder.device().info().emulated());
        json.put("photodiode", timing.photodiode() != null);
        json.put("sound_lead_ms", timing.soundDelayMillis() - timing.displayDelayMillis());
        return json;
    }

    static Map<String, @Nullable Object> progress(Presentation presentation) {
        return Wire.object("begun", presentation.begunTrials(), "invalid", presentation.invalidTrials());
    }

    static Map<String, @Nullable Object> trial(Trial trial) {
        Map<String, @Nullable Object> json = Wire.object("side", trial.side().word(), "target", trial.target());
        json.put("digits", object(trial.digits(), Side::word, digit -> digit));
        json.put("cues", trial.cues().stream().map(StimulusJson::cue).toList());
        return json;
    }

    private static Map<String, @Nullable Object> cue(Trial.Cue cue) {
        return Wire.object("at_ms", 1000 * cue.atSeconds(), "side", cue.side().word(), "symbol", cue.symbol());
    }

    /** Little-endian floats in Base64. */
    private static Object sound(Sound sound) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * sound.samples().length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(sound.samples());
        return Wire.object(
                "rate_hz", sound.rateHz(), "samples", Base64.getEncoder().encodeToString(bytes.array()));
    }

    private static <K, V> Map<String, Object> object(
            Map<K, V> map, Function<K, String> name, Function<V, Object> form) {
        Map<String, Object> json = new TreeMap<>();
        map.forEach((key, value) -> json.put(name.apply(key), form.apply(value)));
        return json;
    }
}
