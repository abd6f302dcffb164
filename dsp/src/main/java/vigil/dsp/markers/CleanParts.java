package vigil.dsp.markers;

import java.util.Arrays;
import java.util.List;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.Span;

/** A family's own signal, and the parts of it that are clean on all its channels. */
public record CleanParts(Recording signal, List<Span> spans) {
    /** With less, a family is unavailable. */
    public static final int LEAST_SECONDS = 30;

    /** Equally long epochs that do not overlap. */
    public static CleanParts epochs(Cleaned cleaned, Recording signal, double epochSeconds)
            throws NotComputableException {
        return new CleanParts(signal, cleaned.epochs(signal, epochSeconds)).enough(epochSeconds);
    }

    /** These epochs, less those in which a channel is constant. */
    CleanParts moving(double epochSeconds) throws NotComputableException {
        List<Span> moving = spans.stream()
                .filter(span -> Arrays.stream(signal.data()).noneMatch(row -> Flatness.isFlat(row, span)))
                .toList();
        return new CleanParts(signal, moving).enough(epochSeconds);
    }

    /** Unbroken stretches, each long enough for one window. */
    public static CleanParts stretches(Cleaned cleaned, Recording signal, int windowSeconds)
            throws NotComputableException {
        long window = Math.round(windowSeconds * signal.rateHz());
        List<Span> all = cleaned.stretches(signal);
        CleanParts parts = new CleanParts(
                signal, all.stream().filter(span -> span.length() >= window).toList());
        if (parts.seconds() < LEAST_SECONDS) {
            boolean choppy = parts.spans.size() < all.size();
            throw tooShort(parts.seconds(), choppy ? " in stretches of " + windowSeconds + " s or more" : "");
        }
        return parts;
    }

    public double seconds() {
        return spans.stream().mapToLong(Span::length).sum() / signal.rateHz();
    }

    private CleanParts enough(double epochSeconds) throws NotComputableException {
        if (spans.size() < (int) (LEAST_SECONDS / epochSeconds)) {
            throw tooShort(seconds(), "");
        }
        return this;
    }

    private static NotComputableException tooShort(double seconds, String where) {
        return new NotComputableException("Only " + (int) seconds + " s of the signal are clean" + where + "; "
                + LEAST_SECONDS + " s are needed.");
    }
}
