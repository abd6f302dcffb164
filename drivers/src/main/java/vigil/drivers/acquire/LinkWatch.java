package vigil.drivers.acquire;

import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.drivers.link.Frame;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.Loss;
import vigil.dsp.NumberText;

/** Tells of lost and repeated frames, slips and a wrong rate, without flooding the log when they keep coming. */
final class LinkWatch {
    /** Twice what the ADS1299's oscillator may be out at room temperature. */
    static final double RATE_TOLERANCE = 0.01;

    private static final int QUIET_SECONDS = 10;
    private static final int REMINDER_SECONDS = 600;
    private static final int SETTLING_SECONDS = 3;

    private final FrameSink sink;
    private final int rateHz;
    private final SampleClock sampleClock;
    private Loss cause = Loss.MISSED;
    private long untoldLosses;
    private long allLosses;
    private long slips;
    private long nextLossNotice;
    private long nextRepeatNotice;
    private long nextSlipNotice;
    private long nextRateCheck;
    private boolean rateWrong;

    LinkWatch(FrameSink sink, int rateHz, SampleClock sampleClock) {
        this.sink = sink;
        this.rateHz = rateHz;
        this.sampleClock = sampleClock;
        nextRateCheck = (long) SETTLING_SECONDS * rateHz;
    }

    void lost(long samples, Loss why, long position) {
        if (why != cause && position >= nextLossNotice - (QUIET_SECONDS - 1L) * rateHz) {
            tellLosses(position);
            nextLossNotice = position;
        }
        cause = why;
        untoldLosses += samples;
        allLosses += samples;
    }

    void repeated(long position) {
        if (position >= nextRepeatNotice) {
            nextRepeatNotice = position + (long) REMINDER_SECONDS * rateHz;
            tell(
                    Notice.Kind.REPEATED_FRAMES,
                    Notice.State.MOMENTARY,
                    "The board offered frames twice, and the copies were left out. Check its wires for interference.");
        }
    }

    void watch(Frame frame, long position) {
        if (position >= nextLossNotice) {
            tellLosses(position);
        }
        if (frame.slipped) {
            slipped(position);
        }
        if (position >= nextRateCheck) {
            nextRateCheck = position + rateHz;
            checkRate();
        }
    }

    void tellLosses(long position) {
        if (untoldLosses > 0) {
            String text = NumberText.format(
                    "Lost %s: %s (%.2f%% of the recording so far). %s",
                    NumberText.count(untoldLosses, "sample"),
                    cause.reason(),
                    100.0 * allLosses / position,
                    cause.advice());
            tell(Notice.Kind.LOST_FRAMES, Notice.State.MOMENTARY, text);
            untoldLosses = 0;
            nextLossNotice = position + (long) QUIET_SECONDS * rateHz;
        }
    }

    private void slipped(long position) {
        slips++;
        if (position >= nextSlipNotice) {
            nextSlipNotice = position + (long) REMINDER_SECONDS * rateHz;
            tell(
                    Notice.Kind.SLIP,
                    Notice.State.MOMENTARY,
                    "The chips run on separate clocks, so the faster one skips a sample now and then (" + slips
                            + " so far). Channels of different chips are up to one sample apart.");
        }
    }

    private void checkRate() {
        double measuredHz = HostClock.SECOND / sampleClock.periodNanos();
        double error = Math.abs(measuredHz / rateHz - 1);
        if (!rateWrong && error > RATE_TOLERANCE) {
            rateWrong = true;
            String text = NumberText.format(
                    "The board samples at about %.1f Hz instead of %d Hz, so frequencies and times are out by %.1f%%."
                            + " Check its battery, and keep it at room temperature.",
                    measuredHz, rateHz, 100 * error);
            tell(Notice.Kind.CLOCK, Notice.State.RAISED, text);
        } else if (rateWrong && error < 0.7 * RATE_TOLERANCE) {
            rateWrong = false;
            tell(Notice.Kind.CLOCK, Notice.State.CLEARED, "The board's sample rate is right again.");
        }
    }

    private void tell(Notice.Kind kind, Notice.State state, String text) {
        sink.notice(Notice.of(kind, state, text));
    }
}
