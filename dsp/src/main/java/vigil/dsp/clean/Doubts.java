package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import vigil.dsp.clean.components.KeptComponent;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.math.Robust;
import vigil.dsp.math.Rows;
import vigil.dsp.montage.Derivation;
import vigil.dsp.montage.Montage;
import vigil.dsp.montage.Side;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.review.ReviewKind;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Turns what cleaning could not tell from the brain's own activity into stretches for review. */
final class Doubts {
    /** Healthy people who move lose up to 6 s together, and 11% of a recording. */
    private static final int LEAST_SECONDS_TOGETHER = 7;

    private static final double LEAST_SHARE = 0.2;
    private static final int LEAST_SECONDS_SCATTERED = 4;
    private static final double LONGEST_PAUSE_SECONDS = 3;
    private static final double ONE_SIDED_RATIO = 1.5;
    /** A kept component is listed for the seconds in which it reaches this much of its usual large peak. */
    private static final double ACTIVE_SHARE = 0.5;

    private static final double LARGE_PEAK_QUANTILE = 0.95;

    private final Recording filtered;
    private final double rateHz;

    Doubts(Recording filtered) {
        this.filtered = filtered;
        rateHz = filtered.rateHz();
    }

    /** From its first large wave to its last. */
    Stream<ReviewItem> component(KeptComponent kept, List<String> good) {
        float[] course = Rows.mix(kept.unmixing(), filtered.pick(good).data());
        ToDoubleFunction<Span> peak = second -> Rows.peak(course, second.from(), second.to());
        List<Span> seconds = Windows.of(filtered.info(), 1);
        double large = Robust.quantile(seconds.stream().mapToDouble(peak).toArray(), LARGE_PEAK_QUANTILE);
        List<Span> active = seconds.stream()
                .filter(second -> peak.applyAsDouble(second) >= ACTIVE_SHARE * large)
                .toList();
        return item(active, kept.side(), kept.text());
    }

    /** One page shows it. Listed for the whole time, it would swallow every other stretch on its side. */
    Stream<ReviewItem> enlargedChannel(String label) {
        return item(
                Windows.of(filtered.info(), 1).stream()
                        .limit(Review.PAGE_SECONDS)
                        .toList(),
                Side.of(label),
                label + " is several times larger than the channels around it throughout, yet has their waves. This may"
                        + " be either a skull defect or a fault of the electrode, so cleaning left it in.");
    }

    /** Takes the cleaned signal, and its seconds that are beyond the amplitude limits. */
    Stream<ReviewItem> rejectedTime(Recording signal, Map<String, Double> limitsUv, List<Span> beyond) {
        List<Span> seconds = new Excesses(signal, limitsUv).unexplained(beyond);
        List<List<Span>> groups = together(seconds).stream()
                .filter(group -> secondsOf(group) >= LEAST_SECONDS_TOGETHER)
                .toList();
        double scattered = secondsOf(seconds)
                - groups.stream().mapToDouble(this::secondsOf).sum();
        boolean throughout = scattered >= LEAST_SECONDS_SCATTERED
                && scattered >= LEAST_SHARE * secondsOf(signal.info().stretches());
        return (throughout ? List.of(seconds) : groups).stream().flatMap(group -> {
            Side side = largerSide(signal, group);
            return item(
                    group,
                    side,
                    "Activity " + side.phrase() + " was too large for the measures, and was left out of them. It does"
                            + " not look like blinks, muscle or one loose electrode. It may be movement, or the"
                            + " brain's own.");
        });
    }

    /** Beside a gap a "second" may be far shorter, so they are not just counted. */
    private double secondsOf(List<Span> spans) {
        return spans.stream().mapToLong(Span::length).sum() / (double) Math.round(rateHz);
    }

    private List<List<Span>> together(List<Span> seconds) {
        List<List<Span>> groups = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= seconds.size(); next++) {
            if (next == seconds.size()
                    || seconds.get(next).start() - seconds.get(next - 1).end() > LONGEST_PAUSE_SECONDS * rateHz + 1) {
                groups.add(seconds.subList(first, next));
                first = next;
            }
        }
        return groups;
    }

    /** Judged between neighbours, since a reference carries one side's waves to the other. */
    private static Side largerSide(Recording signal, List<Span> seconds) {
        List<Derivation> traces = Montage.longitudinal(signal.labels()).derivations();
        double left = size(signal, traces, Side.LEFT, seconds);
        double right = size(signal, traces, Side.RIGHT, seconds);
        return left > ONE_SIDED_RATIO * right ? Side.LEFT : right > ONE_SIDED_RATIO * left ? Side.RIGHT : Side.BOTH;
    }

    /** NaN for a side without a trace. */
    private static double size(Recording signal, List<Derivation> traces, Side side, List<Span> seconds) {
        return traces.stream()
                .filter(trace -> trace.side() == side)
                .map(trace -> trace.of(signal))
                .mapToDouble(row -> seconds.stream()
                        .mapToDouble(second -> Rows.peak(row, second.from(), second.to()))
                        .sum())
                .average()
                .orElse(Double.NaN);
    }

    /** Spans these seconds, if there are any. Its clearest page is the one that holds most of them. */
    private Stream<ReviewItem> item(List<Span> seconds, Side side, String text) {
        if (seconds.isEmpty()) {
            return Stream.empty();
        }
        int clearest = 0;
        int most = 0;
        for (int first = 0, next = 0; first < seconds.size(); first++) {
            long pageEnd = seconds.get(first).start() + Math.round(Review.PAGE_SECONDS * rateHz);
            while (next < seconds.size() && seconds.get(next).start() < pageEnd) {
                next++;
            }
            if (next - first > most) {
                clearest = first;
                most = next - first;
            }
        }
        double onset = seconds.get(0).start() / rateHz;
        double end = seconds.get(seconds.size() - 1).end() / rateHz;
        double page = Math.min(
                seconds.get(clearest).start() / rateHz,
                Math.max(0, filtered.info().seconds() - Review.PAGE_SECONDS));
        return Stream.of(new ReviewItem(ReviewKind.UNEXPLAINED, onset, end - onset, side, null, text, page, most));
    }
}
