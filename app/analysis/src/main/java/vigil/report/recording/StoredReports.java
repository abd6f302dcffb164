package vigil.report.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Analysis;
import vigil.analysis.StoredAnalyses;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.erp.ErpAnalysis;
import vigil.recorder.live.TrendPoint;
import vigil.report.Report;
import vigil.report.erp.ErpReport;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The report on a stored recording, which adds what only the store knows. A task's P300 test comes first. */
public final class StoredReports {
    private StoredReports() {}

    public static Report of(Store store, StoredRecording recording, Analysis analysis) {
        boolean whole = analysis.span().length() == analysis.info().samples();
        Optional<ErpAnalysis> p300 =
                whole ? p300(store, recording, analysis.settings().cleaning(), Progress.NONE) : Optional.empty();
        return of(store, recording, analysis, p300.orElse(null));
    }

    /** For a caller that has run {@link #p300} itself. */
    public static Report of(Store store, StoredRecording recording, Analysis analysis, @Nullable ErpAnalysis p300) {
        Subject subject = new Subject(recording.id(), recording.patient(), recording.label());
        Report report = RecordingReport.of(analysis, subject, trend(store, recording, analysis));
        return p300 == null ? report : report.preface(ErpReport.of(p300, ""));
    }

    /** Empty unless the recording holds EEG and a protocol's trials. */
    public static Optional<ErpAnalysis> p300(
            Store store, StoredRecording recording, CleaningSettings settings, Progress progress) {
        RecordingInfo info = store.recordings().describe(recording.id());
        if (ProtocolEvents.trials(info.events()).isEmpty()
                || info.channels().stream().noneMatch(Channel::isEeg)) {
            return Optional.empty();
        }
        try (RecordingSource source = store.recordings().open(recording.id())) {
            return Optional.of(ErpAnalysis.of(List.of(source), EventNames.PROTOCOL, settings, progress));
        }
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
