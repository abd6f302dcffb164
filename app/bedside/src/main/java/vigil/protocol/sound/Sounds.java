package vigil.protocol.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import vigil.dsp.UnusableInputException;
import vigil.protocol.Paradigm;
import vigil.protocol.SoundSource;
import vigil.protocol.Task;

/** Makes all of a task's sounds before it starts. */
public final class Sounds {
    /** Between the instruction's words and the target that follows them. */
    public static final double BREATH_SECONDS = 0.3;

    /** 20 s of stereo. The service decodes it in its own small heap. */
    private static final long LARGEST_FILE_BYTES = 4 << 20;

    private Sounds() {}

    /** By the task's names. A sound that would run into the next is refused. */
    public static Map<String, Sound> of(Task task) {
        Map<String, Sound> sounds = new LinkedHashMap<>();
        task.sounds().forEach((name, source) -> sounds.put(name, make(source)));
        double words = Objects.requireNonNull(sounds.get(Task.INSTRUCTION)).seconds();
        sounds.forEach((name, sound) -> {
            if (!name.equals(Task.INSTRUCTION)) {
                requireRoom(
                        "The instruction with '" + name + "'",
                        words + BREATH_SECONDS + sound.seconds(),
                        task.trials().instructionSeconds(),
                        "trials.instruction_s");
                if (task.paradigm() != Paradigm.NUMBER) {
                    double room = task.stimuli().leastIntervalSeconds();
                    requireRoom("The sound '" + name + "'", sound.seconds(), room, "stimuli.interval_ms");
                }
            }
        });
        return sounds;
    }

    private static Sound make(SoundSource source) {
        if (source instanceof SoundSource.Tone tone) {
            return Sound.tone(tone.hz(), tone.seconds());
        } else if (source instanceof SoundSource.WavFile file) {
            return read(file.path());
        }
        return Espeak.speak((SoundSource.Speech) source);
    }

    private static Sound read(Path file) {
        try {
            if (Files.size(file) > LARGEST_FILE_BYTES) {
                throw new UnusableInputException(file + " is over 4 MiB. Cut it to the words needed.");
            }
            return Sound.ofWav(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UnusableInputException(file + " cannot be read. Check that it is there, and its permissions.", e);
        }
    }

    private static void requireRoom(String what, double seconds, double roomSeconds, String key) {
        if (seconds > roomSeconds) {
            throw new UnusableInputException(String.format(
                    Locale.ROOT,
                    "%s takes %.2f s, and the protocol leaves it %.2f s. Shorten it, or raise %s.",
                    what,
                    seconds,
                    roomSeconds,
                    key));
        }
    }
}
