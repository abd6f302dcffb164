package vigil.protocol.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vigil.dsp.UnusableInputException;
import vigil.dsp.math.Rows;
import vigil.fixtures.Needs;
import vigil.protocol.ProtocolLibrary;
import vigil.protocol.ShortProtocols;

class SoundsTest {
    private static final int RATE_HZ = 16_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"number", "audiovisual", "oddball"})
    void theBuiltInProtocolsSpeechFitsItsTime(String name) {
        Needs.tool("espeak-ng");

        Map<String, Sound> sounds =
                Sounds.of(new ProtocolLibrary(folder).load(name).task());

        assertThat(sounds.get("instruction").seconds()).isBetween(2.0, 7.0);
        assertThat(sounds.values()).allMatch(sound -> sound.seconds() >= 0.1);
    }

    @Test
    void theLanguageChoosesTheVoice() {
        Needs.tool("espeak-ng");
        String english = ShortProtocols.text("audiovisual", 1);

        assertThat(sounds(ShortProtocols.with(english, "language = 'fr'"))
                        .get("2")
                        .samples())
                .isNotEqualTo(sounds(english).get("2").samples());
        assertThatThrownBy(() -> sounds(ShortProtocols.with(english, "language = 'xx'")))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContaining("'xx'");
    }

    @Test
    void aSitesFileKeepsItsLevelAndLosesItsLeadingSilence() throws IOException {
        Sound sound = sounds(withFile(wav(0.2, 0.25))).get("target");

        assertThat(sound.rateHz()).isEqualTo(RATE_HZ);
        assertThat(sound.seconds()).isCloseTo(0.25, within(0.001));
        assertThat(Rows.peak(sound.samples(), 0, sound.samples().length)).isCloseTo(0.5f, within(0.001f));
    }

    @Test
    void aFileThatCannotServeIsRefusedWithTheReason() throws IOException {
        Path text = Files.writeString(folder.resolve("words.wav"), "not a sound");

        assertThatThrownBy(() -> sounds(withFile(wav(0, 0.55)))).hasMessageContainingAll("0.55 s", "interval_ms");
        assertThatThrownBy(() -> sounds(withFile(wav(0.2, 0)))).hasMessageContaining("is silent");
        assertThatThrownBy(() -> sounds(withFile(text))).hasMessageContaining("not a WAV file");
        assertThatThrownBy(() -> sounds(withFile(folder.resolve("gone.wav")))).hasMessageContaining("not there");
    }

    private Map<String, Sound> sounds(String protocol) {
        return Sounds.of(ShortProtocols.install(folder, "mine", protocol).task());
    }

    private static String withFile(Path file) {
        String relative = "'../" + file.getFileName() + "'\n";
        return ShortProtocols.text("oddball", 1) + "[sounds]\ninstruction = " + relative + "target = " + relative;
    }

    /** Stereo: silence, then 1 kHz at half of full scale. */
    private Path wav(double silentSeconds, double toneSeconds) throws IOException {
        int frames = (int) Math.round((silentSeconds + toneSeconds) * RATE_HZ);
        ByteBuffer pcm = ByteBuffer.allocate(4 * frames).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < frames; i++) {
            short value = i < silentSeconds * RATE_HZ ? 0 : (short) (16_384 * Math.sin(2 * Math.PI * i / 16));
            pcm.putShort(value).putShort(value);
        }
        AudioFormat format = new AudioFormat(RATE_HZ, 16, 2, true, false);
        Path file = folder.resolve("own.wav");
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, frames),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }
}
