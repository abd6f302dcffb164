package vigil.report.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.Progress;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;
import vigil.recorder.live.TrendPoint;
import vigil.report.Answer;
import vigil.report.Report;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The report on a stored recording, which adds what only the store knows. A bedside test's result comes first. */
public final class StoredReports {
    private StoredReports() {}

    public static Report of(Store store, StoredRecording recording, Analysis analysis) {
        Optional<TestResult> test = test(store, recording, analysis, Progress.NONE);
        return of(store, recording, analysis, test.map(TestResult::answer).orElse(null));
    }

    /** For a caller that has run the {@link #test} itself. */
    public static Report of(Store store, StoredRecording recording, Analysis analysis, @Nullable Answer test) {
        Subject subject = new Subject(recording.id(), recording.patient(), recording.label());
        Report report = RecordingReport.of(analysis, subject, trend(store, recording, analysis));
        return test == null ? report : report.preface(test.report());
    }

    /** The bedside test's result that goes with an analysis. A stretch of a recording has none. */
    public static Optional<TestResult> test(
            Store store, StoredRecording recording, Analysis analysis, Progress progress) {
        boolean whole = analysis.span().length() == analysis.info().samples();
        return whole
                ? TestResult.of(
                        store, recording, analysis.info(), analysis.settings().cleaning(), progress)
                : Optional.empty();
    }

    /**
     * An earlier Vigil's models answered live on any EEG, and the trend does not say which Vigil logged it. So answers are
     * left out where a result shows that it was an earlier one, or where the model now abstains on a departure.
     */
    private static List<TrendPoint> trend(Store store, StoredRecording recording, Analysis analysis) {
        boolean old = store.results().ofRecording(recording.id(), StoredAnalyses.KIND).stream()
                .anyMatch(StoredAnalyses::isOld);
        Map<String, MarkerValue> markers = analysis.findings().markers();
        boolean departs = !Departure.of(markers).isEmpty();
        return store.recordings().trend(recording.id()).stream()
                .map(row -> {
                    Map<String, Double> values = new LinkedHashMap<>(row.values());
                    values.keySet()
                            .removeIf(name ->
                                    name.endsWith(".probability") && (old || (departs && !markers.containsKey(name))));
                    return new TrendPoint(Math.round(row.seconds() * recording.rateHz()), values);
                })
                .toList();
    }
}
