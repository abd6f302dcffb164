package vigil.analysis;

import org.jspecify.annotations.Nullable;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** The part of a recording that a user picked, in seconds from its start. A null end is the recording's own. */
public record Stretch(
        @Nullable Double fromSeconds, @Nullable Double toSeconds) {
    public static final Stretch WHOLE = new Stretch(null, null);

    /** An end beyond the recording is cut to it. */
    public Span within(RecordingInfo info) {
        // Not equals(WHOLE): a record's first equals generates classes, which slows a short command.
        if (fromSeconds == null && toSeconds == null) {
            return new Span(0, info.samples());
        }
        double from = fromSeconds == null ? 0 : fromSeconds;
        double to = toSeconds == null ? info.seconds() : Math.min(toSeconds, info.seconds());
        long start = Math.round(from * info.rateHz());
        long end = Math.round(to * info.rateHz());
        if (!(from >= 0) || start >= end) {
            throw new UnusableInputException(NumberText.format(
                    "--from and --to leave nothing of this recording. Give times from 0 to %.1f s, the earlier first.",
                    info.seconds()));
        }
        return new Span(start, end);
    }
}
