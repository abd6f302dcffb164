package vigil.report.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static vigil.analysis.Listed.stretch;
import static vigil.dsp.review.ReviewKind.ASYMMETRY;
import static vigil.dsp.review.ReviewKind.EVOLVING;
import static vigil.dsp.review.ReviewKind.PERIODIC;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisJson;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Analyzer;
import vigil.analysis.Findings;
import vigil.analysis.Listed;
import vigil.analysis.ReviewPage;
import vigil.analysis.Stretch;
import vigil.cli.analysis.AnalysisText;
import vigil.cli.kit.Console;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.filter.Resampler;
import vigil.dsp.montage.Side;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.fixtures.Shared;
import vigil.fixtures.Signals;
import vigil.formats.RecordingFiles;
import vigil.models.library.ModelLibrary;
import vigil.report.Numbers;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.chart.Traces;

class ReviewSectionTest {
    private static final Subject FILE = new Subject("rest.edf", null, null);
    private static final int RATE_HZ = 200;
    private static final List<String> SITES = List.of("Fp1", "Fp2", "C3", "C4", "P7", "P8", "O1", "O2");
    private static final Map<String, ?> BOTH_RAN = Map.of("patterns.share", 0, "background.continuity", "continuous");

    @TempDir
    Path data;

    @Test
    void theTerminalAndTheReportOpenWithTheStretchesTheMostPressingFirst() {
        Analysis analysis =
                listed(noise(), stretch(ASYMMETRY, 0, 60, Side.RIGHT, 0), stretch(PERIODIC, 20, 45, Side.LEFT, 1.04));
        String[] told = {
            "For a clinician to look at",
            "Periodic discharges: 0:20 to 0:45, on the left, 1.0 Hz.",
            "Asymmetry: 0:00 to 1:00, weaker on the right.",
            "Have these stretches read by a neurophysiologist.",
            "is no monitor",
            "Length"
        };
        assertThat(terminal(analysis))
                .containsSubsequence(told)
                .contains("Seen <left>.")
                .doesNotContain("Nothing was listed");
        Report report = report(analysis);
        assertThat(report.html()).containsSubsequence(told).contains("Seen &lt;left&gt;.");
        assertThat(report.svgFiles().keySet())
                .startsWith("review-timeline.svg", "review-periodic.svg", "review-asymmetry.svg");
    }

    @Test
    void aTasksResultComesAfterTheStretchesButBeforeTheSummary() {
        Report task = new Report("P300").add(new Section("Its summary").text("Detected."));
        assertThat(report(listed(noise(), stretch(PERIODIC, 20, 45, Side.LEFT, 1)))
                        .preface(task)
                        .html())
                .containsSubsequence("<h2>For a clinician to look at", "<h2>P300", "<h2>Summary");
    }

    @Test
    void hundredsOfStretchesFitAScreenAndTheReportStillHoldsEach() {
        List<ReviewItem> night = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            night.add(stretch(PERIODIC, 0.1 * i, 0.1 * i + 20, i % 3 == 0 ? Side.RIGHT : Side.LEFT, 1 + i / 299.0));
        }
        night.add(stretch(EVOLVING, 40, 55, Side.BOTH, 4));
        Analysis analysis = listed(noise(), night.toArray(ReviewItem[]::new));
        assertThat(terminal(analysis))
                .containsSubsequence(
                        "rhythmic activity: 0:40 to 0:55, on both sides, 4.0 Hz.",
                        "300 stretches, 50 s in all, 200 on the left, 100 on the right, 1.0 to 2.0 Hz.",
                        "The clearest is 0:29 to 0:50")
                .matches(text -> text.lines().count() < 30);
        assertThat(report(analysis).html().split("<td>Periodic discharges</td>", -1))
                .hasSize(301);
    }

    @Test
    void thePageHoldsTheClearestSecondsWithNothingButDriftAndMainsTakenOut() {
        Recording recording = noise();
        float[] left = recording.channel("C3");
        double[] wave = Signals.sine(400, 5, RATE_HZ, left.length);
        double[] mains = Signals.sine(300, 50, RATE_HZ, left.length);
        for (int i = 0; i < left.length; i++) {
            left[i] += (float) (20_000 + mains[i] + (i >= 35 * RATE_HZ && i < 45 * RATE_HZ ? wave[i] : 0));
        }
        ReviewPage page = listed(recording, stretch(EVOLVING, 20, 45, Side.LEFT, 5))
                .pages()
                .get(0);
        assertThat(page.startSeconds()).isEqualTo(35);
        float[] shown = page.signal().channel("C3");
        assertThat(shown).hasSize(10 * RATE_HZ);
        for (int i = RATE_HZ; i < 9 * RATE_HZ; i++) {
            assertThat((double) shown[i]).isCloseTo(wave[35 * RATE_HZ + i], within(10.0));
        }
    }

    @Test
    void aStretchAtTheVeryEndStillGetsAWholePage() {
        ReviewPage page =
                listed(noise(), stretch(PERIODIC, 57, 60, Side.LEFT, 2)).pages().get(0);
        assertThat(page.startSeconds()).isEqualTo(50);
        assertThat(Traces.swing(page.signal().channel("O1"), 0)).isPositive();
    }

    @Test
    void theScaleStaysClinicalForFlatTracesOrOneWildElectrodeAndStepsDownForHugeWaves() {
        assertThat(pageWith())
                .contains("30 mm/s and 7 µV/mm", ">140 µV<", "Fp1-C3")
                .doesNotContain("too large", "cut off");
        assertThat(pageWith("P7")).contains("30 mm/s and 7 µV/mm", "beyond ±560 µV are cut off");
        assertThat(pageWith("P7", "P8"))
                .contains("too large for the usual 7 µV/mm", "and 30 µV/mm", ">600 µV<")
                .doesNotContain("cut off");
    }

    @Test
    void anEmptyListIsNoAllClearInAnyOutput() {
        Analysis analysis = found(analyze(noise()), BOTH_RAN, Map.of());
        String note = "Nothing was listed, which rules nothing out. Vigil misses some patterns, and is no monitor.";
        assertThat(AnalysisJson.of(analysis)).containsEntry("review_note", note);
        assertThat(terminal(analysis).replaceAll("\\s+", " ")).contains(note).doesNotContain("For a clinician");
        assertThat(report(analysis).html()).contains(note).doesNotContain("For a clinician");
    }

    @Test
    void aScreenThatDidNotRunIsOwnedUpToWithItsReason() {
        Analysis spectrumOnly = analyze(noise());
        assertThat(note(spectrumOnly))
                .contains("patterns did not run. --only left it out.", "background did not run. --only left it out.");
        assertThat(note(found(
                        spectrumOnly,
                        Map.of("background.continuity", "continuous"),
                        Map.of("patterns", "The screen did not run. No runtime."))))
                .contains("patterns did not run. No runtime.")
                .doesNotContain("background");
    }

    @Test
    void windowsThatTheScreenSkippedAreCounted() {
        Analysis whole = found(analyze(noise()), BOTH_RAN, Map.of());
        Findings skipped = Listed.findings(whole.findings(), Map.of(), Map.of("patterns", "All is flat."), List.of());
        List<Analysis.Window> windows = List.of(
                new Analysis.Window(whole.span(), whole.findings()), new Analysis.Window(whole.span(), skipped));
        assertThat(note(Listed.with(whole, whole.findings(), windows, List.of())))
                .contains("patterns did not run in 1 of 2 windows. All is flat.");
    }

    @Test
    void aLongRecordingDrawsItsPatternFromAWindowOtherThanTheCleanest() {
        Recording night = healthyAround(69 * 60, "data/icu/patterns/SZ_sample1.edf");
        Analysis analysis = new Analyzer(
                        new ModelLibrary(data), new AnalysisSettings(CleaningSettings.NONE, List.of("patterns")))
                .analyze(night, Stretch.WHOLE, null, Progress.NONE);

        ReviewPage page = analysis.pages().get(0);
        assertThat(analysis.shown().span().end() / night.rateHz()).isLessThan(page.startSeconds());
        assertThat(page.startSeconds()).isBetween(69 * 60.0, 69 * 60.0 + 40);
        assertThat(Traces.swing(page.signal().channel("Fp1"), 0.05)).isGreaterThan(300);
        assertThat(report(analysis).svgFiles()).containsKey("review-timeline.svg");
        assertThat(report(analysis)
                        .svgFiles()
                        .get("review-" + page.item().kind().label() + ".svg"))
                .contains(">" + Numbers.clock(page.startSeconds() + 1) + "<");
    }

    /** A healthy person's 50 s over and over, with a patient's clip from that second on. */
    private static Recording healthyAround(int second, String clip) {
        Recording healthy = eightSites("data/eegmat/Subject00_1.edf");
        Recording patient = eightSites(clip);
        int from = (int) (second * healthy.rateHz());
        float[][] rows = new float[SITES.size()][from + patient.samples()];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < from; i++) {
                rows[row][i] = healthy.data()[row][i % patient.samples()];
            }
            System.arraycopy(patient.data()[row], 0, rows[row], from, patient.samples());
        }
        return Recording.ofEeg(SITES, healthy.rateHz(), rows, Origin.SIMULATED);
    }

    private static Recording eightSites(String file) {
        try (RecordingSource source = RecordingFiles.open(Shared.path(file))) {
            return Resampler.to(384, source.readAll().pick(SITES));
        }
    }

    /** With waves of 1200 µV from peak to peak at those sites. */
    private String pageWith(String... large) {
        Recording recording = noise();
        for (String site : large) {
            float[] wave = Signals.sum(Signals.sine(600, 3, RATE_HZ, recording.samples()));
            System.arraycopy(wave, 0, recording.channel(site), 0, wave.length);
        }
        String html = report(listed(recording, stretch(PERIODIC, 20, 45, Side.LEFT, 1)))
                .html();
        return html.substring(0, html.indexOf("</section>"));
    }

    private Analysis listed(Recording recording, ReviewItem... review) {
        return Listed.in(analyze(recording), recording, List.of(review));
    }

    private Analysis analyze(Recording recording) {
        return new Analyzer(new ModelLibrary(data), new AnalysisSettings(CleaningSettings.NONE, List.of("spectrum")))
                .analyze(recording, Stretch.WHOLE, null, Progress.NONE);
    }

    private static Analysis found(Analysis like, Map<String, ?> markers, Map<String, String> unavailable) {
        return Listed.with(
                like, Listed.findings(like.findings(), markers, unavailable, List.of()), List.of(), List.of());
    }

    private static String note(Analysis analysis) {
        return String.valueOf(AnalysisJson.of(analysis).get("review_note"));
    }

    private static Report report(Analysis analysis) {
        return RecordingReport.of(analysis, FILE, List.of());
    }

    private static String terminal(Analysis analysis) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        AnalysisText.printSummary("rest.edf", analysis, new Console(out, out, Map.of(), false));
        return text.toString();
    }

    /** A minute of about 1 µV. */
    private static Recording noise() {
        float[][] rows = new float[SITES.size()][];
        Arrays.setAll(rows, row -> Signals.sum(Signals.noise(row, 60 * RATE_HZ)));
        return Recording.ofEeg(SITES, RATE_HZ, rows, Origin.SIMULATED);
    }
}
