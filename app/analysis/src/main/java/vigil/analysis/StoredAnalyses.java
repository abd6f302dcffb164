package vigil.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vigil.dsp.AnalysisMethod;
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

    /** The text by which stored results are matched. It names the method, so an old result never passes for a new one. */
    public static String settingsText(AnalysisSettings settings) {
        Map<String, Object> json = settings.json();
        json.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        return Json.write(json);
    }

    /** Whether the first method made it, here or on a unit that still runs an earlier Vigil. */
    public static boolean isOld(Result result) {
        return !Json.readObject(result.settings()).containsKey(AnalysisMethod.KEY);
    }

    /** A result's JSON for showing. An old one is whole, and says what it is in {@code outdated} and its first warning. */
    public static Map<String, Object> shown(Result result) {
        Map<String, Object> json = new LinkedHashMap<>(Json.readObject(result.json()));
        if (isOld(result)) {
            String mark = "An earlier Vigil made this result. " + AnalysisMethod.OLD_FAULTS
                    + " Do not rely on it: run 'vigil analyze " + result.recording() + "'.";
            List<Object> warnings = new ArrayList<>(List.of(mark));
            if (json.get("warnings") instanceof List<?> own) {
                warnings.addAll(own);
            }
            json.put(AnalysisMethod.KEY, AnalysisMethod.FIRST);
            json.put("outdated", mark);
            json.put("warnings", warnings);
        }
        return json;
    }

    /** The newest result of the present method, or else an {@linkplain #isOld old} one, which the caller must mark. */
    public Optional<Result> latestOrOld(StoredRecording recording, AnalysisSettings settings) {
        return store.results()
                .latest(recording.id(), KIND, settingsText(settings))
                .or(() -> store.results().latest(recording.id(), KIND, Json.write(settings.json())));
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
