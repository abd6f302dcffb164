package vigil.service;

import java.util.List;
import vigil.analysis.Analysis;
import vigil.recorder.live.TrendPoint;
import vigil.report.Report;
import vigil.report.recording.RecordingReport;
import vigil.report.recording.Subject;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The report on a stored recording, which adds what only the store knows. */
public final class RecordingReports {
    private RecordingReports() {}

    public static Report of(Store store, StoredRecording recording, Analysis analysis) {
        List<TrendPoint> trend = store.recordings().trend(recording.id()).stream()
                .map(row -> new TrendPoint(Math.round(row.seconds() * recording.rateHz()), row.values()))
                .toList();
        return RecordingReport.of(analysis, new Subject(recording.id(), recording.patient(), recording.label()), trend);
    }
}
