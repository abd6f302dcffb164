package vigil.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.review.Review;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;
import vigil.models.card.ModelFile;

/**
 * One analysed recording.
 *
 * @param info the whole recording
 * @param span the part that was analysed
 * @param findings for all of that part
 * @param windows in order of time; empty unless the part was too long to be analysed in one piece
 * @param shown what the figures are drawn from: all of the part, or else its cleanest window
 * @param pages the worst stretch of each kind that is listed for review, the most pressing kind first
 */
public record Analysis(
        RecordingInfo info,
        Span span,
        AnalysisSettings settings,
        List<ModelFile> models,
        Findings findings,
        List<Window> windows,
        Piece shown,
        List<ReviewPage> pages) {
    /** With no pages. */
    public Analysis(
            RecordingInfo info,
            Span span,
            AnalysisSettings settings,
            List<ModelFile> models,
            Findings findings,
            List<Window> windows,
            Piece shown) {
        this(info, span, settings, models, findings, windows, shown, List.of());
    }

    /** A window of a long recording. */
    public record Window(Span span, Findings findings) {}

    /** A piece with its signals and the families' details. Times in {@code cleaned} count from the piece's start. */
    public record Piece(Span span, Cleaned cleaned, List<FamilyResult> results) {
        public Map<String, FamilyResult> byFamily() {
            Map<String, FamilyResult> byFamily = new LinkedHashMap<>();
            results.forEach(result -> byFamily.put(result.family(), result));
            return byFamily;
        }

        Findings findings(double rateHz) {
            return Findings.of(cleaned, span.start() / rateHz, results);
        }
    }

    public double seconds() {
        return span.length() / info.rateHz();
    }

    /** The share of the time that is listed for review. */
    double reviewShare() {
        return Review.seconds(findings.review()) / seconds();
    }

    /** Such as "3 of 96 windows.", and the first one's reason. Empty unless a family or model failed in some. */
    public Optional<String> windowsWithout(String family) {
        List<String> reasons = windows.stream()
                .flatMap(window ->
                        Stream.ofNullable(window.findings().unavailable().get(family)))
                .toList();
        return reasons.stream()
                .findFirst()
                .map(first -> reasons.size() + " of " + windows.size() + " windows. " + first);
    }

    /** The reader's and the analysis's. */
    public List<String> warnings() {
        return Stream.concat(info.warnings().stream(), findings.warnings().stream())
                .distinct()
                .toList();
    }
}
