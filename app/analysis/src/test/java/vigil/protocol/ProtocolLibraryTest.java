package vigil.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vigil.dsp.UnusableInputException;

class ProtocolLibraryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number | paradigm = 'faces' | \"audiovisual\"",
                "number | digits = [4, 4] | two or more",
                "number | digits = [4, 12] | from 0 to 9",
                "number | language = '-w /tmp/x' | espeak-ng --voices",
                "number | instruction = ' ' | a sentence",
                "number | right_hz = 6.5 | 1 Hz or more apart",
                "number | left_hz = 20 | from 3 to 15",
                "audiovisual | interval_ms = 300 | from 800 to 10000",
                "audiovisual | order = 'any' | \"alternating\"",
                "oddball | targets = 20 | from 1 to 13",
                "rest | seconds = 0 | a number from 1",
                "rest | format = 2 | Upgrade"
            })
    void aMistakeGetsItsKeyItsLineAndWhatIsAllowed(String builtIn, String line, String allowed) {
        String text = ShortProtocols.with(ProtocolLibrary.builtInText(builtIn), line);

        assertThatThrownBy(() -> ShortProtocols.install(folder, "mine", text))
                .isInstanceOf(UnusableInputException.class)
                .hasMessageContainingAll(
                        "mine.toml, line " + (text.lines().toList().indexOf(line) + 1), line.split(" ")[0], allowed);
    }

    @Test
    void onlyTheParadigmWithTheWarningCanFlicker() {
        String text = ProtocolLibrary.builtInText("audiovisual").replace("[stimuli]", "[stimuli]\nleft_hz = 6");

        assertThatThrownBy(() -> ShortProtocols.install(folder, "mine", text))
                .hasMessageContaining("left_hz is not a known key");
    }

    @Test
    void aFaultyFileIsToldOfAndHidesNoOther() throws IOException {
        ProtocolLibrary library = new ProtocolLibrary(folder);
        Files.createDirectories(library.folder());
        Files.writeString(library.folder().resolve("broken.toml"), "paradigm =");
        Files.writeString(library.folder().resolve("rest.toml"), ProtocolLibrary.builtInText("number"));
        Files.writeString(
                library.folder().resolve("notepad.toml"), ProtocolLibrary.builtInText("rest"), StandardCharsets.UTF_16);
        List<String> complaints = new ArrayList<>();

        assertThat(library.all(complaints::add))
                .extracting(Protocol::name)
                .containsExactly("rest", "number", "audiovisual", "oddball", "notepad");
        assertThat(complaints).hasSize(2);
        assertThat(library.load("rest").task()).isNull();
    }

    @Test
    void aCommandMayNameAPathButAPageMayNot() throws IOException {
        String file = Files.writeString(folder.resolve("mine.toml"), ProtocolLibrary.builtInText("rest"))
                .toString();
        ProtocolLibrary library = new ProtocolLibrary(folder);

        assertThat(library.load(file).seconds()).isEqualTo(300);
        assertThatThrownBy(() -> library.named(file)).hasMessageContaining("no protocol");
        assertThatThrownBy(() -> library.load("auditory")).hasMessageContaining("rest, number, audiovisual, oddball");
    }
}
