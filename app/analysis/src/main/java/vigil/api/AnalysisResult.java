package vigil.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import vigil.analysis.Analysis;
import vigil.analysis.Findings;
import vigil.analysis.ReviewNote;
import vigil.dsp.markers.MarkerValue;
import vigil.report.Answer;

/** What an analysis found. It stays usable after its recording is closed. */
public final class AnalysisResult {
    private final Analysis analysis;
    private final Findings findings;
    private final Answer answer;
    private final List<String> warnings;

    AnalysisResult(Analysis analysis, Answer answer, List<String> warnings) {
        this.analysis = analysis;
        this.findings = analysis.findings();
        this.answer = answer;
        this.warnings = List.copyOf(warnings);
    }

    /** True for signal that no person produced. Mark it as such wherever you show the result. */
    public boolean isSimulated() {
        return analysis.info().origin().simulated();
    }

    /** What a clinician should look at, in order of time. Show it first, with {@link #reviewNote}. */
    public List<ReviewStretch> review() {
        return findings.review().stream().map(ReviewStretch::new).toList();
    }

    /** What the list for review does and does not say. An empty list is no all-clear. */
    public String reviewNote() {
        return ReviewNote.of(analysis).text();
    }

    /** Every marker and model output that has a value. */
    public List<Marker> markers() {
        return findings.markers().keySet().stream().map(this::marker).toList();
    }

    /** The marker of that name. One with no value says why. */
    public Marker marker(String name) {
        MarkerValue value = findings.markers().get(name);
        return new Marker(name, value, value == null ? whyNot(name) : null);
    }

    /** Each family, model or marker that gave no value, and why. */
    public Map<String, String> unavailable() {
        return Collections.unmodifiableMap(findings.unavailable());
    }

    /** What cleaning found. */
    public SignalQuality quality() {
        return new SignalQuality(findings.quality());
    }

    /** What the reader repaired and the analysis doubts, and whether the result could not be stored. */
    public List<String> warnings() {
        return warnings;
    }

    /** The result as a page, as text and as JSON. */
    public Report report() {
        return new Report(answer);
    }

    /** A reason may be given for the marker, or for all that share the start of its name. */
    private String whyNot(String name) {
        for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
            String reason = findings.unavailable().get(name.substring(0, end));
            if (reason != null) {
                return reason;
            }
        }
        return "This analysis has no such marker. Check the name, the recording's channels and the families asked for.";
    }
}
