package vigil.protocol.sound;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.protocol.SoundSource.Speech;

/** Has espeak-ng speak into memory. */
final class Espeak {
    private Espeak() {}

    /** The text goes by standard input, so that it can never be taken for an option. */
    static Sound speak(Speech speech) {
        Process process = start(speech);
        try {
            try (OutputStream text = process.getOutputStream()) {
                text.write(speech.text().getBytes(StandardCharsets.UTF_8));
            }
            byte[] wav = process.getInputStream().readAllBytes();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException("espeak-ng ended with status " + process.exitValue());
            }
            return Sound.ofWav("The speech for \"" + speech.text() + "\"", wav);
        } catch (IOException e) {
            throw new UnusableInputException(
                    "espeak-ng cannot speak the language '" + speech.language()
                            + "'. Choose one from 'espeak-ng --voices', or name WAV files in the protocol's [sounds].",
                    e);
        }
    }

    private static Process start(Speech speech) {
        String speed = Integer.toString(speech.wordsPerMinute());
        try {
            return new ProcessBuilder(
                            "espeak-ng", "--stdout", "--stdin", "-b", "1", "-v", speech.language(), "-s", speed)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new FailureException(
                    "This protocol speaks, and espeak-ng is not installed. Install it (sudo apt install espeak-ng), or"
                            + " name WAV files in the protocol's [sounds].",
                    e);
        }
    }
}
