package vigil.protocol.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import vigil.dsp.UnusableInputException;
import vigil.protocol.Cue;
import vigil.protocol.Schedule;
import vigil.protocol.SoundSource;
import vigil.protocol.Task;
import vigil.report.Numbers;

/** Makes all of a test's sounds before it starts. */
public final class Sounds {
    /** Between the instruction's words and the target that follows them. */
    public static final double BREATH_SECONDS = Cue.BREATH_SECONDS;

    /** 20 s of stereo. The service decodes it in its own small heap. */
    private static final long LARGEST_FILE_BYTES = 4 << 20;

    private Sounds() {}

    public static Map<String, Sound> of(Task task) {
        return of(task.draw(0));
    }

    /** By the schedule's names. A sound that would run into the next is refused. */
    public static Map<String, Sound> of(Schedule schedule) {
        Map<String, Sound> sounds = new LinkedHashMap<>();
        schedule.sounds().forEach((name, source) -> sounds.put(name, make(source)));
        schedule.rooms().forEach(room -> requireFit(room, sounds));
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

    private static void requireFit(Schedule.Room room, Map<String, Sound> sounds) {
        double seconds = room.sounds().stream()
                .map(name -> Objects.requireNonNull(sounds.get(name), name).seconds())
                .reduce((first, second) -> first + BREATH_SECONDS + second)
                .orElseThrow();
        if (seconds > room.seconds()) {
            throw new UnusableInputException(
                    room.what() + " takes " + Numbers.fixed(seconds, 2) + " s, and the protocol leaves it "
                            + Numbers.fixed(room.seconds(), 2) + " s. Shorten it, or raise " + room.key() + ".");
        }
    }
}
