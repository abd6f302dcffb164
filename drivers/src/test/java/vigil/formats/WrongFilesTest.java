package vigil.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static vigil.formats.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><html><body>404</body></html>  | web page
            version https://git-lfs.github.com/spec/v1    | Git LFS pointer
            /annex/objects/MD5E-s1024--00.edf             | git-annex pointer
            %PDF-1.7                                      | PDF
            Dear colleague, the file follows tomorrow.    | not an EEG recording
            ''                                            | empty
            """)
    void aFileThatIsNotARecordingIsNamedForWhatItIs(String content, String cause) throws IOException {
        for (String name : List.of("a.edf", "a.bdf", "a.set", "a.vhdr", "a.csv")) {
            assertRefused(Files.writeString(folder.resolve(name), content), name, cause);
        }
    }

    @Test
    void aFolderAMissingFileAndRandomBytesAreRefused() throws IOException {
        byte[] noise = new byte[10_000];
        new Random(1).nextBytes(noise);
        assertRefused(Files.write(folder.resolve("noise.edf"), noise), "not an EEG recording");
        assertRefused(folder, "a folder");
        assertRefused(folder.resolve("absent.edf"), "There is no file");
    }

    @Test
    void aTransferAsTextIsRefusedEvenWhenTheRecordCountIsUnknown() throws IOException {
        Random random = new Random(1);
        byte[] bytes = EdfSample.edf()
                .signal("Fz", "uV", "-500 500 -500 500", 2000, i -> random.nextInt(400) - 200)
                .with(EdfSample.Field.RECORDS, "-1")
                .bytes();
        String crlf = new String(bytes, ISO_8859_1).replace("\n", "\r\n");
        assertRefused(Files.writeString(folder.resolve("a.edf"), crlf, ISO_8859_1), "damaged in transfer", "CRLF");
        assertRefused(Files.writeString(folder.resolve("b.edf"), new String(bytes, UTF_8)), "damaged in transfer");
    }

    @Test
    void lineEndsThatWereSwappedInPlaceAreWarnedAbout() throws IOException {
        Random random = new Random(1);
        String clean = new String(
                EdfSample.edf()
                        .signal("Fz", "uV", "-500 500 -500 500", 5000, i -> random.nextInt(100) - 50)
                        .bytes(),
                ISO_8859_1);
        assertThat(warningsOf(clean)).isEmpty();
        assertThat(warningsOf(clean.replace('\r', '\n'))).contains("damaged in transfer");
        assertRefused(Files.writeString(folder.resolve("b.edf"), "\357\273\277" + clean, ISO_8859_1), "as text");
    }

    private String warningsOf(String bytes) throws IOException {
        return Samples.warnings(Samples.read(Files.writeString(folder.resolve("a.edf"), bytes, ISO_8859_1)));
    }
}
