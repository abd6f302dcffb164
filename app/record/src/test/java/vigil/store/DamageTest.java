package vigil.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.store.db.StoreException;

class DamageTest {
    @TempDir
    Path folder;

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
            List<StoredRecording> listed = store.recordings().list();
            assertThat(listed)
                    .extracting(StoredRecording::id)
                    .doesNotHaveDuplicates()
                    .isEqualTo(ids);
            assertThat(listed).extracting(StoredRecording::seconds).containsOnly(2.0);
        }
    }
}
