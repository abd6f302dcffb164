package vigil.models.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vigil.dsp.math.Robust;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;

/** From a signal's pages to the stretches that are listed. */
final class Listing {
    /** In log-odds. Patterns are commoner in training than at the bedside, so even odds only prolong a stretch. */
    private static final double SUSPECT_FROM = 1;

    /**
     * How far the pages of a stretch must pass that together, in a recording of a minute or more. A long recording has many pages
     * that could be wrong, and a real pattern is seldom both faint and brief.
     */
    private static final double LEAST_EXCESS = 2;

    private static final int PAGES_PER_MINUTE = 11;

    /** One side is named when the waves are nearly twice as large there. */
    private static final double ONE_SIDED_FROM = StrictMath.log(1.8);

    private static final double FASTEST_DELTA_HZ = 4.2;

    private Listing() {}

    static boolean isSuspect(Verdict page) {
        return page.evidence() > SUSPECT_FROM;
    }

    /** Takes pages in order of time. */
    static List<ReviewItem> stretches(List<Verdict> pages, double seconds) {
        double needed = LEAST_EXCESS * Math.min(1, (pages.size() - 1.0) / (PAGES_PER_MINUTE - 1));
        return runs(pages, page -> page.evidence() > 0).stream()
                .filter(run -> run.stream()
                                .filter(Listing::isSuspect)
                                .mapToDouble(page -> page.evidence() - SUSPECT_FROM)
                                .sum()
                        > needed)
                .flatMap(run -> withEvolvingParts(run, seconds))
                .toList();
    }

    /** Twenty seconds that evolve must not vanish in minutes of steady discharges. */
    private static Stream<ReviewItem> withEvolvingParts(List<Verdict> run, double seconds) {
        ReviewItem whole = describe(run, seconds);
        Stream<ReviewItem> parts = runs(run, page -> isSuspect(page) && page.share(Pattern.EVOLVING) > 0.5).stream()
                .filter(part -> part.size() > 1 && whole.kind() != Pattern.EVOLVING.kind())
                .map(part -> describe(part, seconds));
        return Stream.concat(Stream.of(whole), parts);
    }

    /** The pages that pass, grouped where they touch. */
    private static List<List<Verdict>> runs(List<Verdict> pages, Predicate<Verdict> passes) {
        List<List<Verdict>> runs = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (Verdict page : pages) {
            if (passes.test(page)) {
                if (page.startSeconds() > reached) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(page);
                reached = page.startSeconds() + Review.PAGE_SECONDS;
            }
        }
        return runs;
    }

    private static ReviewItem describe(List<Verdict> run, double seconds) {
        Pattern pattern = Stream.of(Pattern.values())
                .max(Comparator.comparingDouble(
                        one -> run.stream().mapToDouble(page -> page.share(one)).sum()))
                .orElseThrow();
        double rateHz = rateHz(run, pattern);
        if (pattern == Pattern.RHYTHMIC_DELTA && rateHz > FASTEST_DELTA_HZ) {
            pattern = Pattern.EVOLVING;
        }
        double leftLead = Robust.medianOf(run, Verdict::leftLead);
        Side side = Math.abs(leftLead) < ONE_SIDED_FROM ? Side.BOTH : leftLead > 0 ? Side.LEFT : Side.RIGHT;
        Verdict clearest =
                run.stream().max(Comparator.comparingDouble(Verdict::evidence)).orElseThrow();
        double onset = run.get(0).startSeconds();
        double end = Math.min(seconds, run.get(run.size() - 1).startSeconds() + Review.PAGE_SECONDS);
        return new ReviewItem(
                pattern.kind(),
                onset,
                end - onset,
                side,
                Double.isNaN(rateHz) ? null : rateHz,
                pattern.description(),
                clearest.startSeconds(),
                clearest.evidence());
    }

    /** NaN when the pages disagree, unless the rate is expected to change. */
    private static double rateHz(List<Verdict> run, Pattern pattern) {
        double[] rates = run.stream()
                .mapToDouble(page -> page.ratesHz()[pattern.output()])
                .toArray();
        double rateHz = Robust.median(rates);
        boolean agreed = pattern == Pattern.EVOLVING || Robust.mad(rates) < rateHz / 3;
        return agreed ? Math.rint(10 * rateHz) / 10 : Double.NaN;
    }
}
