package vigil.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.fixtures.Eventually;
import vigil.fixtures.Signals;

class VigilTest {
    private static final int RATE_HZ = 250;
    private static final int SECONDS = 40;
    private static final FileOptions TABLE =
            FileOptions.standard().withRateHz(RATE_HZ).withUnit("uV");
    private static final AnalysisOptions PEAK =
            AnalysisOptions.standard().withCleaning(Cleaning.none()).withOnly("peak");
    private static final RecordingPlan PLAN = RecordingPlan.forPatient("P01");

    @TempDir
    Path folder;

    private Path file;
    private float[] atO1;
    private Vigil vigil;

    /** A 10 Hz rhythm in noise, as a table that does not give its rate. */
    @BeforeEach
    void writeARecording() throws IOException {
        int samples = RATE_HZ * SECONDS;
        atO1 = Signals.sum(Signals.sine(20, 10, RATE_HZ, samples), Signals.noise(1, samples));
        float[] atO2 = Signals.sum(Signals.sine(20, 10, RATE_HZ, samples), Signals.noise(2, samples));
        StringBuilder table = new StringBuilder("O1,O2\n");
        for (int i = 0; i < samples; i++) {
            table.append(String.format(Locale.ROOT, "%.4f,%.4f\n", atO1[i], atO2[i]));
        }
        file = Files.writeString(folder.resolve("alpha.csv"), table);
        vigil = Vigil.open(folder.resolve("data"));
    }

    @AfterEach
    void close() {
        vigil.close();
    }

    @Test
    void aFileIsReadAndAnalysedAndLeavesNothingBehind() {
        List<Double> progress = new CopyOnWriteArrayList<>();
        try (Eeg eeg = vigil.openFile(file, TABLE)) {
            assertThat(eeg.channels()).extracting(Channel::label).containsExactly("O1", "O2");
            assertThat(eeg.seconds()).isEqualTo(SECONDS);
            Samples samples = eeg.read(new TimeSpan(2, 3));
            assertThat(samples.fromSeconds()).isEqualTo(2);
            assertThat(samples.channel("O1")).hasSize(RATE_HZ);
            assertThat(samples.channel("O1")[7]).isCloseTo(atO1[2 * RATE_HZ + 7], within(1e-3f));

            Marker peak = eeg.analyze(PEAK.withProgress(progress::add)).marker("peak.occipital.frequency_hz");
            assertThat(peak.number().orElseThrow()).isCloseTo(10, within(0.25));
            assertThat(peak.unit()).contains("Hz");
            assertThat(peak.whyUnavailable()).isEmpty();
        }
        assertThat(progress).isNotEmpty().allMatch(share -> share >= 0 && share <= 1);
        assertThat(vigil.recordings()).isEmpty();
        assertThat(vigil.patients()).isEmpty();
        assertThat(vigil.dataFolder()).doesNotExist();
    }

    @Test
    void aMarkerWithNoValueSaysWhy() {
        try (Eeg eeg = vigil.openFile(file, TABLE)) {
            AnalysisResult result = eeg.analyze();
            Marker needsMoreSites = result.marker("wakefulness.probability");
            assertThat(needsMoreSites.number()).isEmpty();
            assertThat(needsMoreSites.whyUnavailable())
                    .contains(result.unavailable().get("wakefulness"));
            assertThat(result.marker("no.such").whyUnavailable().orElseThrow()).contains("no such marker");
        }
    }

    @Test
    void anImportIsListedOnceAndWarnsOfTheSameSignalUnderAnotherPatient() {
        ImportResult first = vigil.importFile(file, TABLE, "P01", "baseline");
        ImportResult again = vigil.importFile(file, TABLE, "p01", "");
        ImportResult other = vigil.importFile(file, TABLE, "P02", "");

        assertThat(List.of(first.isNew(), again.isNew(), other.isNew())).containsExactly(true, false, true);
        assertThat(again.recording().id()).isEqualTo(first.recording().id());
        assertThat(other.warnings()).anyMatch(warning -> warning.contains("stored under P01"));
        assertThat(vigil.patients()).containsExactly("P01", "P02");
        assertThat(vigil.recordings()).extracting(RecordingEntry::label).containsExactly("baseline", "");
    }

    @Test
    void recordingsThatAnotherProgramStoresLaterAreSeen() {
        assertThat(vigil.recordings()).isEmpty();
        try (Vigil other = Vigil.open(vigil.dataFolder())) {
            other.importFile(file, TABLE, "P01", "");
        }
        assertThat(vigil.recordings()).hasSize(1);
    }

    @Test
    void aResultOutlivesItsRecordingAndItsStore() {
        String id = vigil.importFile(file, TABLE, "<P01>", "").recording().id();
        AnalysisResult result;
        try (Eeg eeg = vigil.openRecording(id.substring(0, 6))) {
            result = eeg.analyze(PEAK);
        }
        vigil.close();

        assertThat(result.report().write(folder.resolve("report.html")))
                .content()
                .contains(id, "&lt;P01&gt;");
    }

    @Test
    void anExportReadsBackAndReplacesOnlyWhenAsked() {
        Path bdf = folder.resolve("part.bdf");
        ExportOptions part = ExportOptions.standard().withSpan(new TimeSpan(2, 6));
        try (Eeg eeg = vigil.openFile(file, TABLE)) {
            assertThat(eeg.export(bdf, part).file()).isEqualTo(bdf);
            assertUnusable(() -> eeg.export(bdf, part), "exists");
            eeg.export(bdf, part.withReplacing());
            assertThat(eeg.read(new TimeSpan(0, 1)).channel("O1")).hasSize(RATE_HZ);
        }
        try (Eeg back = vigil.openFile(bdf)) {
            assertThat(back.seconds()).isEqualTo(4);
            assertThat(back.read(new TimeSpan(0, 1)).channel("O1")[7]).isCloseTo(atO1[2 * RATE_HZ + 7], within(0.05f));
        }
    }

    @Test
    void neitherAnExportNorAReportReplacesARecording() throws IOException {
        byte[] before = Files.readAllBytes(file);
        vigil.importFile(file, TABLE, "P01", "");
        ExportOptions forced = ExportOptions.standard().withFormat("csv").withReplacing();
        try (Eeg eeg = vigil.openFile(file, TABLE);
                Eeg cleaned = eeg.clean(Cleaning.standard())) {
            assertUnusable(() -> eeg.export(file, forced), "original");
            assertUnusable(() -> cleaned.export(file, forced), "original");
            assertUnusable(() -> eeg.export(vigil.dataFolder().resolve("vigil.db"), forced), "original");
            assertUnusable(() -> eeg.analyze(PEAK).report().write(file), "is not a report");
        }
        assertThat(file).hasBinaryContent(before);
        assertThat(vigil.recordings()).hasSize(1);
    }

    @Test
    void aCleanedCopyStandsAloneAndIsNotAnalysed() {
        Eeg raw = vigil.openFile(file, TABLE);
        try (Eeg cleaned = raw.clean(Cleaning.standard())) {
            raw.close();
            assertThat(cleaned.read(new TimeSpan(10, 11)).channel("O1")).hasSize((int) cleaned.rateHz());
            assertUnusable(cleaned::analyze, "before cleaning");
            assertUnusable(() -> raw.read(new TimeSpan(0, 1)), "closed");
        }
    }

    @Test
    void aPlannedRecordingHasExactlyItsLengthAndIsMarkedAsSimulated() {
        RecordingResult result = vigil.record(Board.named("emulator").withFullSpeed(), PLAN.withSeconds(4))
                .await();

        assertThat(result.failure()).isEmpty();
        assertThat(result.samples()).isEqualTo(4 * RATE_HZ);
        assertThat(result.lostSamples()).isZero();
        assertThat(result.recording().isSimulated()).isTrue();
        try (Eeg eeg = vigil.openRecording(result.recording().id())) {
            assertThat(eeg.isSimulated()).isTrue();
        }
    }

    @Test
    void closingEndsARunningRecordingWithItsMarks() {
        Acquisition running = vigil.record(Board.named("emulator"), PLAN);
        Eventually.holds(() -> running.seconds() > 0.1);
        running.mark("eyes opened");
        assertThatExceptionOfType(VigilException.class)
                .isThrownBy(() -> vigil.record(Board.named("emulator"), PLAN))
                .withMessageContaining("already in use")
                .matches(error -> !error.isUnusableInput());

        vigil.close();

        assertThat(running.isRunning()).isFalse();
        assertUnusable(() -> running.mark("late"), "was not stored");
        assertUnusable(vigil::recordings, "closed");
        try (Vigil again = Vigil.open(vigil.dataFolder());
                Eeg eeg = again.openRecording(running.id())) {
            assertThat(again.recordings()).extracting(RecordingEntry::state).containsExactly(RecordingState.COMPLETE);
            assertThat(eeg.events()).extracting(Event::text).containsExactly("eyes opened");
        }
    }

    @Test
    void badInputNamesItsCauseAndStoresNothing() {
        assertUnusable(() -> vigil.openFile(folder.resolve("absent.edf")), "absent.edf");
        assertUnusable(() -> vigil.openFile(file), "rate");
        assertUnusable(() -> vigil.openRecording("3fa9"), "3fa9");
        assertUnusable(() -> vigil.importFile(file, TABLE, " ", ""), "study code");
        assertUnusable(() -> vigil.record(Board.named("toaster"), PLAN), "toaster");
        assertUnusable(() -> PLAN.withSeconds(Double.NaN), "seconds");
        assertUnusable(() -> Cleaning.none().withMainsHz(50), "which is off");
        try (Eeg eeg = vigil.openFile(file, TABLE)) {
            assertUnusable(() -> eeg.analyze(PEAK.withOnly("tarot")), "tarot");
            assertUnusable(() -> eeg.read(new TimeSpan(50, 60)), "from 0 to 40.0 s");
            assertUnusable(() -> eeg.read(new TimeSpan(0, 1)).channel("Cz"), "O1, O2");
            assertUnusable(() -> eeg.export(folder.resolve("out.mp3"), ExportOptions.standard()), "format");
        }
        assertThat(vigil.dataFolder()).doesNotExist();
    }

    private static void assertUnusable(ThrowingCallable call, String cause) {
        assertThatExceptionOfType(VigilException.class)
                .isThrownBy(call)
                .withMessageContaining(cause)
                .matches(VigilException::isUnusableInput, "is unusable input");
    }
}
