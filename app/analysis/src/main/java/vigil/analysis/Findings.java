package vigil.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.Link;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;

/**
 * The numbers and words that an analysis ends in, all families and models together. Nobody changes the collections.
 *
 * @param review what a clinician should look at, in order, timed from the start of the recording
 */
public record Findings(
        Map<String, MarkerValue> markers,
        Map<String, Double> spreads,
        Map<String, String> unavailable,
        Map<String, List<Link>> links,
        Quality quality,
        List<String> warnings,
        List<ReviewItem> review) {

    /** With nothing to review. */
    public Findings(
            Map<String, MarkerValue> markers,
            Map<String, Double> spreads,
            Map<String, String> unavailable,
            Map<String, List<Link>> links,
            Quality quality,
            List<String> warnings) {
        this(markers, spreads, unavailable, links, quality, warnings, List.of());
    }

    static Findings of(Cleaned cleaned, double startSeconds, List<FamilyResult> results) {
        Findings all = new Findings(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                Quality.of(cleaned, startSeconds),
                new ArrayList<>(cleaned.warnings()),
                Review.merged(withDoubts(cleaned.doubts(), results).stream()
                        .map(item -> item.shifted(startSeconds))
                        .toList()));
        for (FamilyResult result : results) {
            // Interned, so that the hundreds of windows of a long recording share their names.
            result.markers().forEach((name, value) -> all.markers.put(name.intern(), value));
            all.spreads.putAll(result.spreads());
            all.unavailable.putAll(result.unavailable());
            all.links.putAll(result.links());
            all.warnings.addAll(result.warnings());
        }
        return all;
    }

    /** A pattern or bursts at the same time explain a doubt of cleaning. An asymmetry or a suppression does not. */
    private static List<ReviewItem> withDoubts(List<ReviewItem> doubts, List<FamilyResult> results) {
        List<ReviewItem> listed =
                results.stream().flatMap(result -> result.review().stream()).toList();
        List<ReviewItem> causes = listed.stream()
                .filter(item -> item.kind().isPattern() || item.kind() == ReviewKind.BURST_SUPPRESSION)
                .toList();
        return Stream.concat(listed.stream(), doubts.stream().filter(doubt -> !Review.mostlyCover(causes, doubt)))
                .toList();
    }
}
