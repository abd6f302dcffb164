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
import vigil.dsp.FailureException;
import vigil.dsp.Progress;
import vigil.json.Json;
import vigil.report.Answer;
import vigil.report.Report;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * One recording's analysis.
 *
 * @param source how the JSON names it: a file as the user gave it, or a whole id
 * @param title how a terminal names it
 */
public record RecordingAnswer(String source, String title, Analysis analysis, Supplier<Report> page) implements Answer {
    /** Keeps the result of a stored recording, and that of its bedside test, or warns that it cannot. The name is a file's, as the user gave it. */
    public static RecordingAnswer kept(
            String fileName, Source source, Analysis analysis, Supplier<Store> opened, Consumer<String> warn) {
        StoredRecording stored = source.stored();
        if (stored == null) {
            Subject subject = new Subject(source.name(), null, null);
            return new RecordingAnswer(
                    fileName, source.name(), analysis, () -> RecordingReport.of(analysis, subject, List.of()));
        }
        Store store = opened.get();
        Supplier<Report> page = () -> StoredReports.of(store, stored, analysis);
        try {
            new StoredAnalyses(store).save(stored, analysis);
            // Whoever asks for a few families does not wait for the test, unless for a report.
            Optional<TestResult> test = analysis.settings().only().isEmpty()
                    ? StoredReports.test(store, stored, analysis, Progress.NONE)
                    : Optional.empty();
            if (test.isPresent()) {
                page = () ->
                        StoredReports.of(store, stored, analysis, test.get().answer());
                test.get().save(store);
            }
        } catch (FailureException e) {
            warn.accept("The result was not stored. " + e.getMessage());
        }
        return new RecordingAnswer(stored.id(), source.name(), analysis, page);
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
