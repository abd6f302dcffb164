package vigil.dsp.markers.background;

import static vigil.dsp.markers.background.Sizes.STEPS_PER_SECOND;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import vigil.dsp.NumberText;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;

/** The stretches of a background that a clinician should look at. */
final class BackgroundReview {
    private static final int PAGE_STEPS = Review.PAGE_SECONDS * STEPS_PER_SECOND;

    private final Background background;
    private final Continuity continuity;

    BackgroundReview(Background background) {
        this.background = background;
        continuity = background.continuity();
    }

    /** The runs of pages that are flat for half their time or more, or that show no brain. */
    List<ReviewItem> flatStretches() {
        int steps = background.steps();
        if (!background.showsBrain()) {
            return List.of(noBrainSignal(0, steps));
        }
        BitSet listed = new BitSet();
        for (int from = 0; from == 0 || from + PAGE_STEPS <= steps; from++) {
            int to = Math.min(steps, from + PAGE_STEPS);
            if (flatShare(from, to) >= 0.5) {
                listed.set(from, to);
            }
        }
        List<ReviewItem> stretches = new ArrayList<>();
        for (int from = listed.nextSetBit(0); from >= 0; from = listed.nextSetBit(listed.nextClearBit(from))) {
            stretches.add(describe(from, listed.nextClearBit(from)));
        }
        return stretches;
    }

    ReviewItem asymmetry(Symmetry symmetry) {
        Side side = symmetry.weakerSide();
        String difference = symmetry.isOfVoltage()
                ? Math.round(100 * Math.abs(symmetry.voltage())) + "% smaller"
                : NumberText.format("%.1f Hz slower", Math.abs(symmetry.frequencyHz()));
        double seconds = seconds(background.steps());
        return new ReviewItem(
                ReviewKind.ASYMMETRY,
                0,
                seconds,
                side,
                null,
                "The waves " + side.phrase() + " are " + difference
                        + " than on the other side. Either side may be the abnormal one.",
                Math.max(0, (seconds - Review.PAGE_SECONDS) / 2),
                Math.abs(symmetry.voltage()));
    }

    private ReviewItem describe(int pagesFrom, int pagesTo) {
        int from = pagesFrom;
        int to = pagesTo;
        while (!continuity.isFlat(from)) {
            from++;
        }
        while (!continuity.isFlat(to - 1)) {
            to--;
        }
        boolean amidBursts =
                flatShare(0, background.steps()) >= 0.5 && flatShare(0, background.steps()) <= Continuity.ALL_THE_TIME;
        if (continuity.suppressedShare(from, to) > Continuity.ALL_THE_TIME && !(amidBursts && to - from < PAGE_STEPS)) {
            return to - from < PAGE_STEPS || background.showsBrain(from, to)
                    ? item(
                            ReviewKind.SUPPRESSION,
                            from,
                            to,
                            "The EEG is suppressed: apart from any muscle or heartbeat, it stays under 10 µV.",
                            1)
                    : noBrainSignal(from, to);
        }
        double share = flatShare(pagesFrom, pagesTo);
        String flat = continuity.attenuatedShare(from, to) > continuity.suppressedShare(from, to)
                ? "attenuated"
                : "suppressed";
        return item(
                ReviewKind.BURST_SUPPRESSION,
                pagesFrom,
                pagesTo,
                "Bursts alternate with flat stretches: the EEG is " + flat + " for " + Math.round(100 * share)
                        + "% of the time. Sedation can cause this too.",
                share);
    }

    private ReviewItem noBrainSignal(int from, int to) {
        return item(
                ReviewKind.NO_BRAIN_SIGNAL,
                from,
                to,
                "Only noise, muscle or heartbeat can be seen. Check the electrodes and the cables. This does not show"
                        + " that the brain is silent.",
                to - from);
    }

    private ReviewItem item(ReviewKind kind, int from, int to, String text, double strength) {
        String caveat = background.isHeartGuessed()
                ? " Small, sharp and steady beats were taken for the heart's; an ECG lead would settle that."
                : "";
        return new ReviewItem(
                kind,
                seconds(from),
                seconds(to - from),
                Side.BOTH,
                null,
                text + caveat,
                seconds(page(from, to)),
                strength);
    }

    /** The page that comes nearest to three quarters flat, and so shows a burst too; else the middle one. */
    private int page(int from, int to) {
        int best = Math.max(0, Math.min((from + to - PAGE_STEPS) / 2, background.steps() - PAGE_STEPS));
        for (int start = from; start + PAGE_STEPS <= to; start += STEPS_PER_SECOND) {
            if (Math.abs(flatShare(start, start + PAGE_STEPS) - 0.75)
                    < Math.abs(flatShare(best, best + PAGE_STEPS) - 0.75)) {
                best = start;
            }
        }
        return best;
    }

    private double flatShare(int from, int to) {
        return continuity.suppressedShare(from, to) + continuity.attenuatedShare(from, to);
    }

    private static double seconds(int steps) {
        return steps / (double) STEPS_PER_SECOND;
    }
}
