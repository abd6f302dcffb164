package vigil.store.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;

class MigrationsTest {
    @TempDir
    Path folder;

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws IOException {
        try (Database database = Database.open(folder)) {
            database.script("PRAGMA user_version = 999");
        }
        assertRefusedUntouched("newer Vigil");
    }

    @Test
    void anotherProgramsDatabaseIsRefusedUntouched() throws IOException {
        try (Session session = session()) {
            session.script("CREATE TABLE shopping (item)");
        }
        assertRefusedUntouched("another program");
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedUntouched() throws IOException {
        Files.writeString(file(), "not a database ".repeat(100));
        assertRefusedUntouched("not a database");
    }

    @Test
    void aFailingMigrationChangesNothing() {
        Supplier<String> first = () -> "CREATE TABLE a (x); INSERT INTO a VALUES (1)";
        Supplier<String> second = () -> "UPDATE a SET x = x + 1";
        try (Session session = session()) {
            new Migrations(List.of(first)).apply(session, file());
            assertThatThrownBy(() -> new Migrations(List.of(first, second, () -> "nonsense")).apply(session, file()))
                    .isInstanceOf(StoreException.class);
            assertThat(valueAndVersion(session)).containsExactly(1L, 1L);

            new Migrations(List.of(first, second)).apply(session, file());
            assertThat(valueAndVersion(session)).containsExactly(2L, 2L);
        }
    }

    @Test
    void firstStartsAtTheSameMomentAllSucceed() {
        List<CompletableFuture<String>> starts = IntStream.range(0, 6)
                .mapToObj(
                        i -> CompletableFuture.supplyAsync(() -> addPatient("P" + i), work -> new Thread(work).start()))
                .toList();
        assertThat(starts.stream().map(CompletableFuture::join)).hasSize(6).doesNotHaveDuplicates();
    }

    @Test
    void aRestoredBackupGetsItsLogBack() throws IOException {
        Path restored = Files.createDirectory(folder.resolve("restored"));
        try (Database original = Database.open(folder.resolve("original"))) {
            original.update(
                    "VACUUM INTO ?", restored.resolve(Database.FILE_NAME).toString());
        }
        try (Database database = Database.open(restored)) {
            assertThat(database.list("PRAGMA journal_mode", row -> row.text("journal_mode")))
                    .containsExactly("wal");
        }
    }

    @Test
    void theFolderIsPrivateAndCommitsAreFlushed() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Database database = Database.open(folder)) {
            assertThat(database.list(
                            "SELECT * FROM pragma_journal_mode, pragma_synchronous",
                            row -> row.text("journal_mode") + " " + row.text("synchronous")))
                    .containsExactly("wal 2");
            assertThat(Stream.of(folder, file(), folder.resolve("vigil.db-wal")).map(MigrationsTest::permissions))
                    .containsExactly("rwx------", "rw-------", "rw-------");
        }
    }

    private String addPatient(String code) {
        try (Store store = Store.open(folder)) {
            return store.patients().add(code);
        }
    }

    private void assertRefusedUntouched(String reason) throws IOException {
        byte[] before = Files.readAllBytes(file());
        assertThatThrownBy(() -> Store.openIfPresent(folder))
                .isInstanceOfAny(UnusableInputException.class, StoreException.class)
                .hasMessageContaining(reason);
        assertThat(file()).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("vigil.db");
    }

    private static List<Long> valueAndVersion(Session session) {
        List<Long> found = new ArrayList<>();
        session.each(
                "SELECT * FROM a, pragma_user_version",
                row -> found.addAll(List.of(row.whole("x"), row.whole("user_version"))));
        return found;
    }

    private static String permissions(Path path) {
        try {
            return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Session session() {
        return new Session("jdbc:sqlite:" + file(), file());
    }

    private Path file() {
        return folder.resolve(Database.FILE_NAME);
    }
}
