package vigil.report.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Analyzer;
import vigil.analysis.Stretch;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.fixtures.Signals;
import vigil.formats.RecordingFiles;
import vigil.models.library.ModelLibrary;
import vigil.recorder.live.TrendPoint;

class RecordingReportTest {
    private static final Subject FILE = new Subject("rest.edf", null, null);
    private static final int RATE_HZ = 128;

    @TempDir
    Path data;

    @Test
    void theSummaryGivesAModelsOutputWithItsWeightiestLimit() {
        try (RecordingSource source = RecordingFiles.open(Shared.path("data/eegmat/Subject00_1.edf"))) {
            AnalysisSettings settings = new AnalysisSettings(CleaningSettings.STANDARD, List.of("peak", "wakefulness"));
            String html = RecordingReport.of(analyze(source, settings, new Stretch(30.0, 90.0)), FILE, List.of())
                    .html();
            assertThat(summary(html))
                    .contains("0:30 to 1:30", "19 channels, 500 Hz", "not validated in disorders of consciousness")
                    .containsPattern("Probability [01]\\.\\d\\d");
            assertThat(html).contains("Before cleaning", "After cleaning").doesNotContain("Simulated data");
        }
    }

    @Test
    void aFlatChannelAndABurstAreNamedWithTheirCause() {
        Recording recording = alpha(40);
        Arrays.fill(recording.channel("Fp2"), 0);
        for (int i = 20 * RATE_HZ; i < 21 * RATE_HZ; i++) {
            recording.channel("O1")[i] *= 60;
        }
        String html = html(recording, AnalysisSettings.STANDARD, FILE, List.of());
        assertThat(summary(html)).contains("<dd>Fp2</dd>");
        assertThat(html).containsPattern("Fp2</td><td>flat").containsPattern("Amplitude too high</td>.*O1</td>");
    }

    @Test
    void tooShortARecordingGivesReasonsAndNoNumbers() {
        String html = html(alpha(1), AnalysisSettings.STANDARD, FILE, List.of());
        assertThat(summary(html)).contains("No answer. It needs 30 s").doesNotContain("Probability", "NaN");
    }

    @Test
    void markupInCodesLabelsAndEventsStaysText() {
        Recording plain = alpha(12);
        Recording marked = new Recording(plain.info().withEvents(List.of(Event.at(3, "<u>turned</u>"))), plain.data());
        String html = html(marked, AnalysisSettings.STANDARD, new Subject("7f", "<u>P1</u>", "<u>day</u>"), List.of());
        assertThat(html)
                .contains("&lt;u&gt;P1", "&lt;u&gt;day", "&lt;u&gt;turned")
                .doesNotContain("<u>");
    }

    @Test
    void saysThatNothingWasCleanedAndDrawsTheTrend() {
        Map<String, Double> values = Map.of("delta", 0.1, "theta", 0.1, "alpha", 0.7, "beta", 0.1, "quality", 1.0);
        String html = html(
                alpha(12),
                new AnalysisSettings(CleaningSettings.NONE, List.of()),
                FILE,
                List.of(new TrendPoint(5 * RATE_HZ, values), new TrendPoint(10 * RATE_HZ, values)));
        assertThat(summary(html)).contains("Nothing was cleaned", "Simulated data");
        assertThat(html).contains("Live trend", "Band shares").doesNotContain("Amplitude-integrated EEG</text>");
    }

    @Test
    void aFilesTrendFollowsARhythmThatSlowsHalfWay() {
        Recording recording = alpha(80);
        float[] slow = Signals.sum(Signals.sine(20, 2.5, RATE_HZ, 40 * RATE_HZ), Signals.noise(9, 40 * RATE_HZ));
        for (float[] row : recording.data()) {
            System.arraycopy(slow, 0, row, 40 * RATE_HZ, slow.length);
        }
        Analysis analysis = analyze(
                recording, new AnalysisSettings(CleaningSettings.NONE, List.of("spectrum")), new Stretch(20.0, 80.0));
        List<TrendPoint> trend = CleanedTrend.of(analysis);
        assertThat(trend).extracting(point -> point.sample() / RATE_HZ).containsExactly(25L, 35L, 45L, 55L, 65L, 75L);
        assertThat(trend)
                .allSatisfy(point -> assertThat(point.values().get(point.sample() < 40 * RATE_HZ ? "alpha" : "delta"))
                        .isGreaterThan(0.95));
        assertThat(RecordingReport.of(analysis, FILE, List.of()).html()).contains("Course in time");
    }

    private String html(Recording recording, AnalysisSettings settings, Subject subject, List<TrendPoint> trend) {
        return RecordingReport.of(analyze(recording, settings, Stretch.WHOLE), subject, trend)
                .html();
    }

    private Analysis analyze(RecordingSource source, AnalysisSettings settings, Stretch stretch) {
        return new Analyzer(new ModelLibrary(data), settings).analyze(source, stretch, null, Progress.NONE);
    }

    private static String summary(String html) {
        return html.substring(0, html.indexOf("</section>"));
    }

    private static Recording alpha(int seconds) {
        float[][] rows = new float[4][];
        int samples = seconds * RATE_HZ;
        Arrays.setAll(rows, row -> Signals.sum(Signals.sine(20, 10, RATE_HZ, samples), Signals.noise(row, samples)));
        return Recording.ofEeg(List.of("Fp1", "Fp2", "O1", "O2"), RATE_HZ, rows, Origin.SIMULATED);
    }
}
