package vigil.analysis;

import java.util.Map;
import java.util.stream.Collectors;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingSource;
import vigil.json.Json;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;
import vigil.store.RecordingState;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Analyses stored recordings and keeps the results. Several threads may use it at once. */
public final class StoredAnalyses {
    /** Of a result that covers a whole recording; its JSON is that of {@link AnalysisJson#of}. */
    public static final String KIND = "analysis";
    /** Kept apart, so that a stretch never stands for its recording in a cohort. */
    private static final String KIND_OF_STRETCH = "analysis-stretch";

    private final Store store;

    public StoredAnalyses(Store store) {
        this.store = store;
    }

    /** The text by which stored results are matched. */
    public static String settingsText(AnalysisSettings settings) {
        return Json.write(settings.json());
    }

    /** Analyses the whole recording, and saves the result. */
    public Analysis compute(StoredRecording recording, AnalysisSettings settings, Progress progress) {
        Analysis analysis = analyze(recording, settings, progress);
        save(recording, analysis);
        return analysis;
    }

    /** Analyses the whole recording, and saves nothing. */
    public Analysis analyze(StoredRecording recording, AnalysisSettings settings, Progress progress) {
        Analyzer analyzer = new Analyzer(new ModelLibrary(store.folder()), settings);
        try (RecordingSource source = store.recordings().open(recording.id())) {
            return analyzer.analyze(source, Stretch.WHOLE, recording.patient(), progress);
        }
    }

    /** What is known so far of a recording that still runs counts as a stretch. */
    public void save(StoredRecording recording, Analysis analysis) {
        boolean whole = recording.state() != RecordingState.RECORDING
                && analysis.span().length() == analysis.info().samples();
        Map<String, Object> json = AnalysisJson.of(analysis);
        String models = analysis.models().stream().map(ModelFile::id).collect(Collectors.joining(","));
        store.results()
                .save(Result.ofRecording(
                        recording,
                        whole ? KIND : KIND_OF_STRETCH,
                        settingsText(analysis.settings()),
                        models,
                        Json.write(json)));
    }
}
