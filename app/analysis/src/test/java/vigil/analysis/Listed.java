package vigil.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.dsp.signal.RecordingSource;

/** Puts made-up findings into an analysis, so that tests of how they are shown do not hang on a detector. */
public final class Listed {
    private Listed() {}

    /** Its clearest page is its last. */
    public static ReviewItem stretch(ReviewKind kind, double fromSeconds, double toSeconds, Side side, double hz) {
        double worst = Math.max(fromSeconds, toSeconds - Review.PAGE_SECONDS);
        return new ReviewItem(
                kind,
                fromSeconds,
                toSeconds - fromSeconds,
                side,
                hz > 0 ? hz : null,
                "Seen <" + side.label() + ">.",
                worst,
                hz);
    }

    public static Analysis in(Analysis analysis, RecordingSource source, List<ReviewItem> review) {
        Findings old = analysis.findings();
        List<ReviewPage> pages = Review.worstOfEachKind(review).stream()
                .map(item -> ReviewPage.read(source, analysis.span(), item, 50))
                .toList();
        return with(analysis, findings(old, old.markers(), old.unavailable(), review), analysis.windows(), pages);
    }

    /** Values are words or numbers. */
    public static Findings findings(
            Findings like, Map<String, ?> markers, Map<String, String> unavailable, List<ReviewItem> review) {
        Map<String, MarkerValue> values = new LinkedHashMap<>();
        markers.forEach((name, value) -> values.put(
                name,
                value instanceof MarkerValue given
                        ? given
                        : value instanceof Number number
                                ? MarkerValue.of(number.doubleValue())
                                : new MarkerValue.Word(value.toString())));
        return new Findings(values, Map.of(), unavailable, Map.of(), like.quality(), List.of(), review);
    }

    public static Analysis with(
            Analysis like, Findings findings, List<Analysis.Window> windows, List<ReviewPage> pages) {
        return new Analysis(
                like.info(), like.span(), like.settings(), like.models(), findings, windows, like.shown(), pages);
    }
}
