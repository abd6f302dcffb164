package vigil.report.recording;

import java.util.List;
import java.util.Optional;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.json.Json;
import vigil.protocol.BedsideTests;
import vigil.report.Answer;
import vigil.store.RecordingState;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;

/**
 * What the bedside test that a stored recording ran has found.
 *
 * @param kind under which it is stored, such as {@code erp}
 */
public record TestResult(StoredRecording recording, String kind, CleaningSettings settings, Answer answer) {
    /** Saves nothing. Empty unless the recording holds EEG, and ran a test with an analysis of its own. */
    public static Optional<TestResult> of(
            Store store, StoredRecording recording, RecordingInfo info, CleaningSettings settings, Progress progress) {
        if (info.channels().stream().noneMatch(Channel::isEeg)) {
            return Optional.empty();
        }
        return BedsideTests.ranIn(info.events()).flatMap(test -> {
            try (RecordingSource source = store.recordings().open(recording.id())) {
                return test.analyze(source, settings, progress)
                        .map(answer -> new TestResult(recording, test.resultKind(), settings, answer));
            }
        });
    }

    /** Keeps nothing of a recording that still runs, since a part of a test must not stand for all of it. */
    public void save(Store store) {
        if (recording.state() != RecordingState.RECORDING) {
            String text = StoredAnalyses.settingsText(new AnalysisSettings(settings, List.of()));
            store.results().save(Result.ofRecording(recording, kind, text, "", Json.write(answer.json())));
        }
    }
}
