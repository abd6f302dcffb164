package vigil.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.Progress;
import vigil.dsp.signal.Event;
import vigil.fixtures.Outcome;
import vigil.store.db.PrivateFiles;
import vigil.store.upkeep.Verification;

class ErasureTest {
    @TempDir
    Path folder;

    @Test
    void noFileKeepsATraceOfThePatient() throws IOException {
        try (Store store = Store.open(folder)) {
            // Enough rows, in no order, that SQLite has moved many of them between pages.
            Random random = new Random(1);
            store.atomically(() -> IntStream.range(0, 3000).forEach(i -> {
                String code = random.nextInt(3) == 0 ? "WITHDRAWN" : "P" + random.nextInt(50);
                store.facts().put(code, "field", "k" + random.nextInt(), "\"about " + code + "\"");
            }));
            String kept = Samples.record(store, "P1", 5000);
            StoredRecording gone = store.recordings().get(Samples.record(store, "WITHDRAWN", 9000));
            store.results().save(Result.ofRecording(gone, "analysis", "", "", "{\"of\":\"WITHDRAWN\"}"));
            store.recordings().addEvent(gone.id(), Event.at(1, "WITHDRAWN spoke"));
            Files.writeString(store.reports().ofRecording(gone), "WITHDRAWN");
            Files.writeString(store.reports().ofCohorts().resolve("table.csv"), "P1\nWITHDRAWN");
            byte[] chunk = store.database()
                    .list(
                            "SELECT data FROM chunk WHERE recording = ? AND first_sample = 8192",
                            row -> row.bytes("data"),
                            gone.id())
                    .get(0);
            String signal = new String(chunk, 100, 24, ISO_8859_1);
            List<Fact> others = store.facts().of("P1", "field");
            assertThat(tracesOf(store, signal)).isNotEmpty();

            assertThat(store.patients().erase("withdrawn")).isEqualTo(1);

            assertThat(tracesOf(store, "WITHDRAWN")).isEmpty();
            assertThat(tracesOf(store, signal)).isEmpty();
            assertThat(store.facts().of("P1", "field")).isNotEmpty().isEqualTo(others);
            assertThat(Samples.assertExact(store, kept).events()).hasSize(1);
            assertThat(Verification.of(store, store.recordings().list(), Progress.NONE)
                            .sound())
                    .isTrue();
            assertThatThrownBy(() -> Samples.record(store, "Withdrawn", 10)).hasMessageContaining("was erased");
        }
    }

    @Test
    void aPatientWhoIsBeingRecordedIsNotErased() {
        try (Store store = Store.open(folder);
                RecordingWriter writer = store.recordings().begin(Samples.plan("P1", 1))) {
            assertThatThrownBy(() -> store.patients().erase("P1")).hasMessageContaining("Stop the recording");
            assertThat(store.patients().isErased("P1")).isFalse();
            assertThat(store.recordings().find(writer.id())).isPresent();
        }
    }

    /** Looks at a copy made by another process, since closing the database's file here would drop SQLite's locks. */
    private List<Path> tracesOf(Store store, String text) throws IOException {
        Path copy = Files.createTempDirectory("vigil-test");
        try {
            Outcome.of("cp", "-R", store.folder().toString(), copy.toString()).succeeded();
            return Samples.filesThatShow(copy, text);
        } finally {
            PrivateFiles.deleteTree(copy);
        }
    }
}
