package vigil.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.cli.Cli;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.fixtures.Outcome;
import vigil.store.db.StoreException;

class DamageTest {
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

    @Test
    void aCommitThatMeetsABusyDatabaseCanBeRepeated() {
        try (Store store = Store.open(folder);
                Store other = Store.open(folder);
                RecordingWriter writer = store.recordings().begin(Samples.plan("P1", 2))) {
            Samples.append(writer, 2, 0, 3000);
            writer.event(Event.at(1, "once"));
            other.atomically(() -> assertThatThrownBy(writer::commit)
                    .isInstanceOfSatisfying(
                            StoreException.class, e -> assertThat(e.reason()).isEqualTo(StoreException.Reason.BUSY)));
            assertThat(writer.committedSamples()).isZero();

            Samples.append(writer, 2, 3000, 100);
            writer.commit();
            RecordingInfo info = Samples.assertExact(store, writer.id());
            assertThat(info.samples()).isEqualTo(3100);
            assertThat(info.events()).hasSize(1);
        }
    }

    @Test
    void anImportThatFailsHalfWayLeavesNothing() {
        Recording source = Recording.ofEeg(List.of("Cz"), 100, new float[1][3 << 20], Origin.UNKNOWN);
        Progress failing = (done, total) -> {
            if (done > total / 2) {
                throw new FailureException("the card was pulled");
            }
        };
        try (Store store = Store.open(folder)) {
            assertThatThrownBy(() -> store.recordings().importFrom(source, "P1", "", "file", failing))
                    .hasMessageContaining("pulled");
            assertThat(store.patients().codes()).isEmpty();
            assertThat(store.database().exists("SELECT 1 FROM chunk UNION SELECT 1 FROM recording"))
                    .isFalse();
        }
    }

    @Test
    void theClockDecidesNoOrderAndNoLength() {
        try (Store store = Store.open(folder)) {
            List<String> ids = new ArrayList<>();
            for (int year : new int[] {2031, 1970, 2025, 1970}) {
                Origin origin = new Origin(true, null, null, LocalDateTime.of(year, 1, 1, 0, 0));
                NewRecording plan =
                        new NewRecording("P1", "", "", Samples.plan("P1", 1).channels(), 250, origin, List.of());
                RecordingWriter writer = store.recordings().begin(plan);
                Samples.append(writer, 1, 0, 500);
                writer.finish(null);
                ids.add(writer.id());
            }
            List<Map<String, Object>> listed =
                    new Cli(folder).run("recordings", "--json").jsonList();
            assertThat(listed)
                    .extracting(row -> row.get("recording"))
                    .doesNotHaveDuplicates()
                    .isEqualTo(ids);
            assertThat(listed).extracting(row -> row.get("seconds")).containsOnly(2.0);
        }
    }
}
