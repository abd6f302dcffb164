package vigil.api;

/** A stretch in which no channel has signal. Time runs on through it, so events stay in place. */
public final class Gap {
    private final TimeSpan span;
    private final String reason;

    Gap(vigil.dsp.signal.Gap gap, double rateHz) {
        span = new TimeSpan(gap.span().start() / rateHz, gap.span().end() / rateHz);
        reason = gap.reason();
    }

    /** Where it lies. */
    public TimeSpan span() {
        return span;
    }

    /** Why the signal is missing, in plain words. */
    public String reason() {
        return reason;
    }

    @Override
    public String toString() {
        return span + ": " + reason;
    }
}
