package vigil.report.recording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisJson;
import vigil.analysis.Source;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.Progress;
import vigil.json.Json;
import vigil.report.Answer;
import vigil.report.Report;
import vigil.store.Results;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * One recording's analysis.
 *
 * @param source how the JSON names it: a file as the user gave it, or a whole id
 * @param title how a terminal names it
 */
public record RecordingAnswer(String source, String title, Analysis analysis, Supplier<Report> page) implements Answer {
    /** Keeps a stored recording's result and that of its bedside test, or warns that it cannot. */
    public static RecordingAnswer kept(
            String fileName, Source source, Analysis analysis, Supplier<Store> opened, Consumer<String> warn) {
        StoredRecording stored = source.stored();
        if (stored == null) {
            Subject subject = new Subject(source.name(), null, null);
            return new RecordingAnswer(
                    fileName, source.name(), analysis, () -> RecordingReport.of(analysis, subject, List.of()));
        }
        Store store = opened.get();
        Results.saveOrWarn(() -> new StoredAnalyses(store).save(stored, analysis), warn);
        // Whoever asks for a few families does not wait for the test, unless for a report.
        if (!analysis.settings().only().isEmpty()) {
            return new RecordingAnswer(
                    stored.id(), source.name(), analysis, () -> StoredReports.of(store, stored, analysis));
        }
        Optional<TestResult> test = StoredReports.test(store, stored, analysis, Progress.NONE);
        test.ifPresent(result -> Results.saveOrWarn(() -> result.save(store), warn));
        Answer ofTest = test.map(TestResult::answer).orElse(null);
        return new RecordingAnswer(
                stored.id(), source.name(), analysis, () -> StoredReports.of(store, stored, analysis, ofTest));
    }

    /** The report's summary, as lines under a title. */
    public static List<String> summary(String title, Analysis analysis) {
        return new SummaryText(title, analysis).lines();
    }

    @Override
    public Map<String, @Nullable Object> json() {
        return Json.object("source", source).withAll(AnalysisJson.withWindows(analysis));
    }

    /** With each marker's value if only some families were asked for. */
    @Override
    public List<String> text() {
        SummaryText text = new SummaryText(title, analysis);
        if (!analysis.settings().only().isEmpty()) {
            text.addMarkers(analysis.findings());
        }
        text.lines().add("");
        return text.lines();
    }

    @Override
    public Report report() {
        return page.get();
    }

    @Override
    public List<String> warnings() {
        return analysis.warnings();
    }

    @Override
    public String whereToSeeMore() {
        return analysis.settings().only().isEmpty()
                ? analysis.findings().markers().size()
                        + " markers. List them with --only FAMILY or --json, or see them with --report FILE."
                : "";
    }
}
