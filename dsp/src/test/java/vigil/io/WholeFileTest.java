package vigil.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldFileStaysUntilTheNewOneIsWholeEvenIfTheContentClosesItsStream() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        WholeFile.write(file, out -> {
            out.write("new".getBytes(UTF_8));
            out.flush();
            out.close();
            assertThat(file).hasContent("old");
        });
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aDraftCanBeReadBackAndRefused() {
        Path draft = folder.resolve("draft");
        assertThatThrownBy(() -> WholeFile.write(draft, out -> out.write("all".getBytes(UTF_8)), () -> {
                    throw new IOException("read " + Files.readString(draft));
                }))
                .hasMessage("read all");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSecretIsForItsOwnerAndReplacesALinkInsteadOfFollowingIt() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "public");
        Path file = Files.createSymbolicLink(folder.resolve("key"), other);
        WholeFile.writeSecret(file, "secret");
        assertThat(file).hasContent("secret");
        assertThat(other).hasContent("public");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
