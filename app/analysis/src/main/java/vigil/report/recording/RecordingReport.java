package vigil.report.recording;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import vigil.analysis.Analysis;
import vigil.recorder.live.TrendPoint;
import vigil.report.Report;
import vigil.report.Section;
import vigil.report.markers.MarkerSections;

/** Lays out the report on one recording. */
public final class RecordingReport {
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private RecordingReport() {}

    /** The trend is what was logged while recording; a file has none. */
    public static Report of(Analysis analysis, Subject subject, List<TrendPoint> trend) {
        String patient = subject.patient();
        Report report = new Report("EEG report: " + (patient == null ? subject.name() : "patient " + patient))
                .subtitle(subtitle(analysis, subject))
                .simulated(analysis.info().origin().simulated())
                .lead(ReviewSection.withFigures(analysis))
                .add(Summary.of(analysis))
                .add(QualitySection.of(analysis))
                .add(TraceSection.of(analysis));
        MarkerSections.of(analysis).sections().forEach(report::add);
        return report.add(ModelSection.of(analysis))
                .add(TrendSection.of(analysis, trend))
                .add(EventSection.of(analysis))
                .add(MethodSection.of(analysis));
    }

    /** What the report opens with, without its figures. It has no blocks when nothing is listed for review. */
    public static Section review(Analysis analysis) {
        return ReviewSection.words(analysis);
    }

    /** The report's summary alone. */
    public static Section summary(Analysis analysis) {
        return Summary.of(analysis);
    }

    private static String subtitle(Analysis analysis, Subject subject) {
        List<String> parts = new ArrayList<>();
        String label = subject.label();
        if (label != null && !label.isBlank()) {
            parts.add(label);
        }
        LocalDateTime start = analysis.info().origin().start();
        if (start != null) {
            parts.add("Started " + START.format(start));
        }
        if (subject.patient() != null) {
            parts.add("Recording " + subject.name());
        }
        return String.join(" · ", parts);
    }
}
