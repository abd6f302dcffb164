package vigil.protocol;

import java.nio.file.Path;

/** Where one of a task's sounds comes from. */
public sealed interface SoundSource {
    /** The language is a voice of espeak-ng. */
    record Speech(String text, String language, int wordsPerMinute) implements SoundSource {}

    record WavFile(Path path) implements SoundSource {}

    record Tone(double hz, double seconds) implements SoundSource {}
}
