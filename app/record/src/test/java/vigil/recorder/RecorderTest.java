package vigil.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.dsp.FailureException;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.store.LogEntry;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.TrendRow;

class RecorderTest {
    private static final int RATE = ScriptedDevice.RATE_HZ;
    private static final Plan PLAN = new Plan("P1", "", null, null);
    /** 20 µV at 10 Hz on an offset of 50 mV. */
    private static final IntBinaryOperator ALPHA = (sample, channel) ->
            (int) Math.round((50_000 + 20 * Math.sin(2 * Math.PI * 10 * sample / RATE)) / ScriptedDevice.UV_PER_COUNT);

    @TempDir
    Path folder;

    private Store store;

    @BeforeEach
    void openStore() {
        store = Store.open(folder);
    }

    @AfterEach
    void closeStore() {
        store.close();
    }

    @Test
    void gapKeepsLaterSamplesAndEventsInPlace() {
        IntBinaryOperator ramp = (sample, channel) -> sample * 10 + channel;
        Recorder recorder = begin(true, sink -> {
            frames(sink, 0, 333, ramp);
            sink.notice(Notice.of(Notice.Kind.OUTAGE, Notice.State.RAISED, "The board is silent."));
            sink.gap(100, "silent");
            sink.gap(67, "silent");
            frames(sink, 500, 1001, ramp);
        });
        recorder.add(Event.at(3, "reached"));
        recorder.add(Event.at(60, "never reached"));

        Recorded recorded = recorder.run(() -> false);

        RecordingInfo info = store.recordings().describe(recorded.id());
        assertThat(info.samples()).isEqualTo(1001);
        assertThat(info.gaps()).containsExactly(new Gap(new Span(333, 500), "silent"));
        assertThat(info.events()).containsExactly(Event.at(3, "reached"));
        assertThat(counts(recorded, new Span(999, 1001))[1]).containsExactly(9991, 10001);
        assertThat(store.recordings().log(recorded.id()))
                .containsExactly(new LogEntry(333.0 / RATE, "outage", "The board is silent."));
        assertThat(recorder.observations().faults()).hasSize(1);
    }

    @Test
    void databaseThatIsBusyForFortySecondsOfSignalCostsNoFrame() throws SQLException {
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("vigil.db"))) {
            Recorder recorder = begin(false, sink -> {
                execute(other, "BEGIN IMMEDIATE");
                frames(sink, 0, 40 * RATE, ALPHA);
                assertThat(store.recordings().list().get(0).samples()).isZero();
                execute(other, "ROLLBACK");
            });

            Recorded recorded = recorder.run(() -> false);

            assertThat(recorded.failure()).isNull();
            assertThat(recorded.samples()).isEqualTo(40 * RATE);
            assertThat(store.recordings().describe(recorded.id()).gaps()).isEmpty();
        }
    }

    @Test
    void overflowBecomesAGapOfItsTrueLength() {
        Journal journal = new Journal();
        Intake intake = new Intake(new ScriptedDevice(false, sink -> {}).info(), journal, new Observations());

        frames(intake, 0, 50 * RATE, ALPHA);
        intake.end();

        assertThat(intake.counters(0).lostSamples()).isEqualTo(5 * RATE);
        assertThat(journal.takeUpTo(Long.MAX_VALUE))
                .filteredOn(Journal.Lost.class::isInstance)
                .extracting(lost -> ((Journal.Lost) lost).gap().span())
                .containsExactly(new Span(45 * RATE, 50 * RATE));
    }

    @Test
    void driverThatThrowsLeavesAllEarlierFramesStored() {
        Recorded recorded = begin(true, sink -> {
                    frames(sink, 0, 777, ALPHA);
                    throw new FailureException("The bus is gone.");
                })
                .run(() -> false);

        assertThat(recorded.failure()).isEqualTo("The bus is gone.");
        assertThat(store.recordings().get(recorded.id()).samples()).isEqualTo(777);
    }

    @Test
    void trendFindsTheRhythmAndSaysNothingOfGapsOrRailedChannels() {
        Recorded recorded = begin(true, sink -> {
                    frames(sink, 0, 10 * RATE, ALPHA);
                    sink.gap(5 * RATE, "silent");
                    frames(
                            sink,
                            15 * RATE,
                            20 * RATE,
                            (i, channel) -> channel == 0 ? 0x7fffff : ALPHA.applyAsInt(i, 1));
                })
                .run(() -> false);

        List<TrendRow> trend = store.recordings().trend(recorded.id());
        assertThat(trend).extracting(TrendRow::seconds).containsExactly(5.0, 10.0, 15.0, 20.0);
        assertThat(trend.get(1).values().get("alpha")).isCloseTo(1, within(0.01));
        assertThat(trend.get(1).values().get("rms_uv")).isCloseTo(20 / Math.sqrt(2), within(0.2));
        assertThat(trend.get(2).values()).isEqualTo(Map.of("quality", 0.0));
        assertThat(trend.get(3).values()).containsEntry("quality", 0.5);
        assertThat(trend.get(3).values().get("rms_uv")).isCloseTo(20 / Math.sqrt(2), within(0.2));
    }

    @Test
    void secondRecorderOnABoardIsRefusedUntilTheFirstHasEnded() {
        Recorder first = begin(true, sink -> frames(sink, 0, 10, ALPHA));

        assertThatThrownBy(() -> begin(true, sink -> {})).hasMessageContaining("already in use");
        assertThat(store.recordings().list()).hasSize(1);

        first.run(() -> false);
        begin(true, sink -> {}).close();
        assertThat(store.recordings().list())
                .extracting(recording -> recording.state())
                .containsExactly(RecordingState.COMPLETE, RecordingState.INTERRUPTED);
    }

    private Recorder begin(boolean canWait, Consumer<FrameSink> script) {
        return Recorder.begin(store, new ScriptedDevice(canWait, script), PLAN);
    }

    private int[][] counts(Recorded recorded, Span part) {
        try (CountSource source = (CountSource) store.recordings().open(recorded.id())) {
            return source.readCounts(part);
        }
    }

    private static void frames(FrameSink sink, int from, int to, IntBinaryOperator counts) {
        for (int sample = from; sample < to; sample++) {
            sink.frame(new int[] {counts.applyAsInt(sample, 0), counts.applyAsInt(sample, 1)}, 0);
        }
    }

    private static void execute(Connection connection, String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
