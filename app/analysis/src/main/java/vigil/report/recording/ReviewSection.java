package vigil.report.recording;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.analysis.Analysis;
import vigil.analysis.ReviewNote;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;
import vigil.report.chart.Axis;
import vigil.report.chart.Plot;

/** The stretches that a clinician should look at, the most pressing kind first. Empty when none is listed. */
final class ReviewSection {
    /** More are summed up by kind, so that a night still fits a screen. */
    private static final int MOST_TOLD_SINGLY = 6;

    private static final int TIMELINE_ROW_PIXELS = 26;

    private ReviewSection() {}

    static Section words(Analysis analysis) {
        Section section = new Section(ReviewNote.HEADING);
        List<ReviewItem> review = analysis.findings().review();
        if (review.isEmpty()) {
            return section;
        }
        if (review.size() <= MOST_TOLD_SINGLY) {
            review.stream()
                    .sorted(Comparator.comparing(ReviewItem::kind))
                    .forEach(item -> section.note(Tone.CAUTION, headline(times(item), List.of(item)), item.text()));
        } else {
            byKind(review).values().forEach(alike -> sumUp(section, alike));
            section.aside("The report and --json list all " + review.size() + " stretches.");
        }
        ReviewNote note = ReviewNote.of(analysis);
        return section.note(Tone.FINDING, note.lead(), note.limits());
    }

    static Section withFigures(Analysis analysis) {
        Section section = words(analysis);
        List<ReviewItem> review = analysis.findings().review();
        if (review.size() > 1 || (!review.isEmpty() && !analysis.windows().isEmpty())) {
            section.figures(timeline(analysis));
        }
        if (review.size() > MOST_TOLD_SINGLY) {
            section.folded(new Section("All " + review.size() + " stretches").table(table(review)));
        }
        analysis.pages()
                .forEach(page ->
                        section.figures(ReviewTraces.of(page, analysis.info().events())));
        return section;
    }

    private static void sumUp(Section section, List<ReviewItem> alike) {
        ReviewItem clearest = Review.worstOfEachKind(alike).get(0);
        if (alike.size() == 1) {
            section.note(Tone.CAUTION, headline(times(clearest), alike), clearest.text());
            return;
        }
        double end = alike.stream().mapToDouble(ReviewItem::endSeconds).max().orElseThrow();
        section.note(
                Tone.CAUTION,
                headline(alike.size() + " stretches, " + Numbers.duration(Review.seconds(alike)) + " in all", alike),
                "They lie between " + Numbers.clock(alike.get(0).onsetSeconds()) + " and " + endClock(end)
                        + ". The clearest is " + times(clearest) + ": " + clearest.text());
    }

    /** Such as {@code Periodic discharges: 0:30 to 1:00, on the left, 1.0 Hz.} */
    private static String headline(String when, List<ReviewItem> alike) {
        return alike.get(0).kind().title() + ": " + when + ", " + sides(alike)
                + rates(alike).map(rates -> ", " + rates).orElse("") + ".";
    }

    /** Stretches that take turns on the left and the right are not "on both sides". */
    private static String sides(List<ReviewItem> alike) {
        Map<Side, Long> counts =
                alike.stream().collect(Collectors.groupingBy(ReviewItem::side, TreeMap::new, Collectors.counting()));
        boolean weaker = alike.get(0).kind() == ReviewKind.ASYMMETRY;
        return counts.entrySet().stream()
                .map(side -> (counts.size() > 1 ? side.getValue() + " " : "")
                        + (weaker && side.getKey() != Side.BOTH ? "weaker " : "")
                        + side.getKey().phrase())
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> rates(List<ReviewItem> alike) {
        DoubleSummaryStatistics hz = alike.stream()
                .map(ReviewItem::rateHz)
                .filter(Objects::nonNull)
                .collect(Collectors.summarizingDouble(Double::doubleValue));
        return hz.getCount() == 0
                ? Optional.empty()
                : Optional.of(Stream.of(hz.getMin(), hz.getMax())
                        .map(rate -> Numbers.fixed(rate, 1))
                        .distinct()
                        .collect(Collectors.joining(" to ", "", " Hz")));
    }

    private static String times(ReviewItem item) {
        return Numbers.clock(item.onsetSeconds()) + " to " + endClock(item.endSeconds());
    }

    private static String endClock(double seconds) {
        return Numbers.clock(Math.rint(seconds));
    }

    private static Table table(List<ReviewItem> review) {
        Table table = new Table("Kind", "Time", "Side", "Rate", "What was seen");
        review.forEach(item -> table.row(
                item.kind().title(),
                times(item),
                sides(List.of(item)),
                rates(List.of(item)).orElse(Numbers.MISSING),
                item.text()));
        return table;
    }

    /** The left takes the upper half of a row and the right the lower, so that neither hides the other. */
    private static Figure timeline(Analysis analysis) {
        List<ReviewItem> review = analysis.findings().review();
        List<ReviewKind> kinds = List.copyOf(byKind(review).keySet());
        double rateHz = analysis.info().rateHz();
        Plot plot = new Plot(
                        "When they were seen",
                        Axis.time(
                                analysis.span().start() / rateHz,
                                analysis.span().end() / rateHz),
                        Axis.categories(
                                "", kinds.stream().map(ReviewKind::title).toList()))
                .size(900, TIMELINE_ROW_PIXELS * kinds.size());
        for (ReviewItem item : review) {
            int row = kinds.indexOf(item.kind());
            plot.block(
                    item.side().phrase(),
                    item.onsetSeconds(),
                    item.endSeconds(),
                    item.side() == Side.RIGHT ? row : row - 0.35,
                    item.side() == Side.LEFT ? row : row + 0.35,
                    ReviewTraces.ink(item.side()));
        }
        return new Figure("review-timeline", plot.svg(), "");
    }

    private static Map<ReviewKind, List<ReviewItem>> byKind(List<ReviewItem> review) {
        return review.stream().collect(Collectors.groupingBy(ReviewItem::kind, TreeMap::new, Collectors.toList()));
    }
}
