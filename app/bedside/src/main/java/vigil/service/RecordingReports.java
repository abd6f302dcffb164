package vigil.service;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.RecordingInfo;
import vigil.erp.ErpAnalysis;
import vigil.report.Report;
import vigil.report.erp.ErpAnswer;
import vigil.report.recording.StoredReports;
import vigil.report.recording.TestResult;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The released way to {@link StoredReports}. */
public final class RecordingReports {
    private RecordingReports() {}

    public static Report of(Store store, StoredRecording recording, Analysis analysis) {
        return StoredReports.of(store, recording, analysis);
    }

    public static Report of(Store store, StoredRecording recording, Analysis analysis, @Nullable ErpAnalysis p300) {
        return StoredReports.of(store, recording, analysis, p300 == null ? null : new ErpAnswer(p300, ""));
    }

    public static Optional<ErpAnalysis> p300(
            Store store, StoredRecording recording, CleaningSettings settings, Progress progress) {
        RecordingInfo info = store.recordings().describe(recording.id());
        return TestResult.of(store, recording, info, settings, progress)
                .map(test -> test.answer() instanceof ErpAnswer erp ? erp.analysis() : null);
    }
}
