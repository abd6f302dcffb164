package vigil.dsp.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.dsp.clean.Rejection.Cause;
import vigil.dsp.clean.prepare.Dropouts;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** Judges parts of one signal, at any rate, by its amplitude and by the dropouts of the raw channels behind it. */
final class Screen {
    private static final Cause[] CAUSES = {Cause.FLAT, Cause.CLIPPED, Cause.AMPLITUDE};

    private final Recording signal;
    private final Map<String, Double> limitsUv;
    private final Map<String, Dropouts> dropouts;
    private final List<String> labels;

    /** A channel without a limit passes at any amplitude. */
    Screen(Recording signal, Map<String, Double> limitsUv, Map<String, Dropouts> dropouts) {
        this.signal = signal;
        this.limitsUv = limitsUv;
        this.dropouts = dropouts;
        labels = signal.labels();
    }

    List<Span> passing(List<Span> parts) {
        List<Span> passing = new ArrayList<>();
        for (Span part : parts) {
            if (!labels.isEmpty() && judge(part).isEmpty()) {
                passing.add(part);
            }
        }
        return passing;
    }

    /** Runs of clean seconds. */
    List<Span> stretches() {
        List<Span> joined = new ArrayList<>();
        for (Span second : passing(seconds())) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).end() == second.start()) {
                joined.set(last, new Span(joined.get(last).start(), second.end()));
            } else {
                joined.add(second);
            }
        }
        return joined;
    }

    /** All the time outside {@link #stretches}, in order, with neighbours of one cause joined. */
    List<Rejection> rejections() {
        List<Rejection> rejections = new ArrayList<>();
        for (Span second : seconds()) {
            judge(second).ifPresent(rejection -> append(rejections, rejection));
        }
        for (Gap gap : signal.info().gaps()) {
            rejections.add(rejection(gap.span(), Cause.GAP, List.of()));
        }
        rejections.sort(Comparator.comparingDouble(Rejection::fromSeconds));
        return rejections;
    }

    /** The seconds that are rejected for their amplitude alone. */
    List<Span> beyondLimits() {
        return seconds().stream()
                .filter(second -> judge(second).map(Rejection::cause).orElse(null) == Cause.AMPLITUDE)
                .toList();
    }

    private static void append(List<Rejection> rejections, Rejection next) {
        Rejection last = rejections.isEmpty() ? null : rejections.get(rejections.size() - 1);
        if (last == null || last.cause() != next.cause() || last.toSeconds() != next.fromSeconds()) {
            rejections.add(next);
            return;
        }
        List<String> channels = Stream.concat(last.channels().stream(), next.channels().stream())
                .distinct()
                .toList();
        rejections.set(
                rejections.size() - 1, new Rejection(last.fromSeconds(), next.toSeconds(), next.cause(), channels));
    }

    /** The last of each stretch may be shorter. */
    private List<Span> seconds() {
        return signal.info().pieces(Math.max(1, Math.round(signal.rateHz())));
    }

    private Optional<Rejection> judge(Span part) {
        for (Cause cause : CAUSES) {
            List<String> culprits = cause == Cause.AMPLITUDE ? beyondLimit(part) : droppedOut(part, cause);
            if (!culprits.isEmpty()) {
                return Optional.of(rejection(part, cause, culprits));
            }
        }
        return Optional.empty();
    }

    private List<String> droppedOut(Span part, Cause cause) {
        double from = part.start() / signal.rateHz();
        double to = part.end() / signal.rateHz();
        List<String> culprits = new ArrayList<>();
        for (Map.Entry<String, Dropouts> channel : dropouts.entrySet()) {
            Dropouts own = channel.getValue();
            if (cause == Cause.FLAT ? own.isFlatWithin(from, to) : own.isClippedWithin(from, to)) {
                culprits.add(channel.getKey());
            }
        }
        return culprits;
    }

    private List<String> beyondLimit(Span part) {
        List<String> culprits = new ArrayList<>();
        for (int channel = 0; channel < labels.size(); channel++) {
            Double limit = limitsUv.get(labels.get(channel));
            if (limit != null && exceeds(signal.data()[channel], part.from(), part.to(), limit.floatValue())) {
                culprits.add(labels.get(channel));
            }
        }
        return culprits;
    }

    private static boolean exceeds(float[] row, int from, int to, float limit) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(row[i]) <= limit)) {
                return true;
            }
        }
        return false;
    }

    private Rejection rejection(Span part, Cause cause, List<String> channels) {
        return new Rejection(
                part.start() / signal.rateHz(), part.end() / signal.rateHz(), cause, List.copyOf(channels));
    }
}
