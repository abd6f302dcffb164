package vigil.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.fixtures.Outcome;

class VerifyCommandTest {
    @TempDir
    Path folder;

    @Test
    void verifyNamesChangedAndMissingChunksAndTheRestStaysReadable() {
        try (Store store = Store.open(folder)) {
            String id = Samples.record(store, "P1", 10_000);
            assertThat(new Cli(folder).run("verify").succeeded().out()).contains("All is sound");
            store.database().update("UPDATE chunk SET data = zeroblob(length(data)) WHERE first_sample = 2048");
            store.database().update("DELETE FROM chunk WHERE first_sample = 8192");

            Outcome verified = new Cli(folder).run("verify");
            assertThat(verified.status()).isEqualTo(1);
            assertThat(verified.out()).contains(id, "from 8.192 s to 16.384 s", "from 32.768 s to 40.000 s");
            RecordingInfo info = Samples.assertExact(store, id);
            assertThat(info.stretches()).containsExactly(new Span(0, 2048), new Span(4096, 8192));
            assertThat(info.warnings()).singleElement().asString().contains("15.4 s", "damaged");
        }
    }

    @Test
    void aPageThatSqliteCannotReadCostsOnlyItsChunks() throws IOException {
        String id;
        long page;
        try (Store store = Store.open(folder)) {
            id = Samples.record(store, "P1", 60_000);
            page = store.database()
                    .list(
                            "SELECT pageno FROM dbstat WHERE name = 'chunk' AND pagetype = 'leaf'",
                            row -> row.whole("pageno"))
                    .get(3);
        }
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("vigil.db").toFile(), "rw")) {
            file.seek((page - 1) * 4096);
            file.write(new byte[4096]);
        }

        Outcome verified = new Cli(folder).run("verify");
        assertThat(verified.status()).isEqualTo(1);
        assertThat(verified.out()).contains("The database is damaged", id + " of P1 is damaged from");
        try (Store store = Store.open(folder)) {
            assertThat(Samples.assertExact(store, id).lostSamples()).isBetween(2048L, 20_480L);
        }
    }
}
