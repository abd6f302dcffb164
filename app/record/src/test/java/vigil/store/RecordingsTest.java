package vigil.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

class RecordingsTest {
    @TempDir
    Path folder;

    private Store store;

    @BeforeEach
    void open() {
        store = Store.open(folder.resolve("odd ?name#%20"));
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void countsGapsAndAnnotationsComeBack() {
        RecordingWriter writer = store.recordings().begin(Samples.plan("P1", 3));
        for (int first = 0; first < 5000; first += 125) {
            Samples.append(writer, 3, first, 125);
            writer.commit();
        }
        writer.gap(5000, 10, "radio");
        writer.commit();
        writer.gap(5010, 15, "radio");
        Samples.append(writer, 3, 5025, 100);
        Samples.append(writer, 3, 5200, 100);
        writer.event(new Event(2, 1, "name called"));
        writer.log(new LogEntry(3, "outage", "board silent"));
        writer.log(new LogEntry(4, LogEntry.WARNING, "replayed"));
        writer.trend(new TrendRow(4, Map.of("alpha", 0.5, "beta", Double.NaN)));
        writer.trend(new TrendRow(4, Map.of("delta", 0.25)));
        writer.finish(249.9);

        RecordingInfo info = Samples.assertExact(store, writer.id());
        assertThat(info.samples()).isEqualTo(5300);
        assertThat(info.gaps())
                .containsExactly(new Gap(new Span(5000, 5025), "radio"), new Gap(new Span(5125, 5200), "samples lost"));
        assertThat(info.events()).containsExactly(new Event(2, 1, "name called"));
        assertThat(info.warnings()).containsExactly("replayed");
        assertThat(info.channels()).isEqualTo(Samples.plan("P1", 3).channels());
        assertThat(store.recordings().log(writer.id())).hasSize(2);
        assertThat(store.recordings().trend(writer.id()))
                .containsExactly(new TrendRow(4, Map.of("alpha", 0.5, "delta", 0.25)));
        assertThat(store.recordings().get(writer.id().substring(0, 4)).measuredRateHz())
                .isEqualTo(249.9);
        float[] edge =
                store.recordings().open(writer.id()).read(new Span(4999, 5001)).data()[1];
        assertThat(edge[0]).isEqualTo((float) (0.02 * Samples.count(4999, 1)));
        assertThat(edge[1]).isNaN();
    }

    @Test
    void aRunningRecordingIsReadableAndAnAbandonedOneIsInterrupted() {
        RecordingWriter writer = store.recordings().begin(Samples.plan("P1", 2));
        Samples.append(writer, 2, 0, 500);
        writer.commit();
        try (Store other = Store.open(store.folder())) {
            assertThat(other.recordings().get(writer.id()).state()).isEqualTo(RecordingState.RECORDING);
            RecordingSource early = other.recordings().open(writer.id());
            Samples.append(writer, 2, 500, 2000);
            writer.commit();
            assertThat(early.readAll().samples()).isEqualTo(500);
            Samples.append(writer, 2, 2500, 100);
            writer.close();
            assertThat(other.recordings().get(writer.id()).state()).isEqualTo(RecordingState.INTERRUPTED);
            assertThat(Samples.assertExact(other, writer.id()).samples()).isEqualTo(2500);
        }
    }

    @Test
    void floatsAreImportedExactlyAndOnlyOnce() {
        float[][] data = {{0f, -0f, 1e-30f, -3.25f, 1e20f}, {1, 2, 3, 4, 5}};
        Recording source = Recording.ofEeg(List.of("Cz", "Pz"), 100, data, Origin.UNKNOWN);
        Imported first = store.recordings().importFrom(source, "P1", "", "file", Progress.NONE);
        Imported again = store.recordings().importFrom(source, "p1", "", "file", Progress.NONE);
        Imported other = store.recordings().importFrom(source, "P2", "", "file", Progress.NONE);

        assertThat(store.recordings().open(first.recording().id()).readAll().data())
                .isDeepEqualTo(data);
        assertThat(again).isEqualTo(new Imported(first.recording(), false, List.of()));
        assertThat(other.alsoUnder()).containsExactly("P1");
        assertThat(store.recordings().list()).hasSize(2);
    }

    @Test
    void factsKeepTheirHistoryAndABatchIsAllOrNothing() {
        Facts facts = store.facts();
        assertThat(facts.put("P1", "field", "age", "41")).isTrue();
        assertThat(facts.put("p1", "field", "age", "41")).isFalse();
        facts.put("P1", "field", "age", "42");
        assertThatThrownBy(() -> store.atomically(() -> {
                    facts.put("P2", "field", "age", "50");
                    facts.put(" ", "field", "age", "60");
                }))
                .isInstanceOf(UnusableInputException.class);

        assertThat(store.patients().codes()).containsExactly("P1");
        Fact age = facts.all("field").get(0);
        assertThat(age.values()).containsExactly("42");
        assertThat(age.history()).extracting(Revision::json).containsExactly("41", "42");
    }

    @Test
    void theNewestResultOfEqualSettingsIsFound() {
        StoredRecording recording = store.recordings().get(Samples.record(store, "P1", 10));
        for (String json : List.of("1", "2", "1")) {
            store.results().save(Result.ofRecording(recording, "analysis", "none", "", json));
        }
        store.results().save(Result.ofRecording(recording, "analysis", "standard", "", "3"));
        assertThat(store.results().latest(recording.id(), "analysis", "none").map(Result::json))
                .contains("1");
        assertThat(store.results().ofPatient("P1", "analysis"))
                .extracting(Result::json)
                .containsExactly("2", "1", "3");
    }

    @Test
    void lookingCreatesNothing() {
        try (Store absent = Store.openIfPresent(folder.resolve("absent"))) {
            assertThat(absent.recordings().list()).isEmpty();
        }
        assertThat(folder.resolve("absent")).doesNotExist();
    }
}
