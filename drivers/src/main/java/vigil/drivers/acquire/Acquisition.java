package vigil.drivers.acquire;

import java.util.function.BooleanSupplier;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.settings.SignalSettings;
import vigil.dsp.NumberText;

/** One recording's stream. Every sample period becomes a frame or part of a gap, whatever the board does. */
final class Acquisition {
    private static final long RETRY_NANOS = 200 * HostClock.MILLISECOND;

    private final Connection connection;
    private final SampleClock sampleClock;
    private final FrameSink sink;
    private final long maxSamples;
    private final BooleanSupplier stop;
    private final Frame frame;
    private final LinkWatch link;
    private final ContactWatch contacts;
    private long position;
    private long lastSample;
    private long lastNanos;

    Acquisition(Connection connection, SampleClock sampleClock, FrameSink sink, long maxSamples, BooleanSupplier stop) {
        this.connection = connection;
        this.sampleClock = sampleClock;
        this.sink = sink;
        this.maxSamples = maxSamples;
        this.stop = stop;
        SignalSettings signal = connection.signal();
        frame = new Frame(signal.inputs().size());
        link = new LinkWatch(sink, signal.rateHz(), sampleClock);
        contacts = new ContactWatch(sink, signal);
    }

    void run() {
        try {
            connection.start(FrontEnd.Source.ELECTRODES, 0, frame);
            deliver();
            while (wanted()) {
                step();
            }
            link.tellLosses(position);
        } finally {
            connection.frontEnd().stop();
        }
    }

    private boolean wanted() {
        return position < maxSamples && !stop.getAsBoolean();
    }

    private void step() {
        FrontEnd.Read read;
        try {
            read = connection.frontEnd().read(frame, sampleClock.periodNanos());
        } catch (LinkException cause) {
            bridge(cause);
            return;
        }
        if (read == FrontEnd.Read.REPEAT) {
            link.repeated(position);
        } else if (read == FrontEnd.Read.FRAME) {
            if (frame.missed > 0) {
                long lost = gapUntil(position + frame.missed, frame.loss.reason());
                link.lost(lost, frame.loss, position);
            }
            deliver();
        }
    }

    private void deliver() {
        if (position < maxSamples) {
            lastSample = position++;
            lastNanos = frame.nanos;
            sampleClock.add(lastSample, lastNanos);
            sink.frame(frame.counts, frame.leadOffMask);
            contacts.watch(frame);
            link.watch(frame, position);
        }
    }

    /** Reconnects for as long as it takes. The host's clock gives the outage's length. */
    private void bridge(LinkException cause) {
        sink.notice(Notice.of(
                Notice.Kind.OUTAGE, Notice.State.RAISED, cause.getMessage() + " Vigil keeps trying to reconnect."));
        long firstLost = position;
        while (true) {
            gapUntil((long) sampleAt(connection.clock().nanos()), cause.reason());
            if (!wanted()) {
                return;
            } else if (restarted()) {
                break;
            }
            connection.clock().sleep(RETRY_NANOS);
        }
        gapUntil(Math.round(sampleAt(frame.nanos)), cause.reason());
        double seconds = (double) (position - firstLost) / connection.signal().rateHz();
        String text = NumberText.format("The board is back. By the computer's clock, %.1f s were lost.", seconds);
        sink.notice(Notice.of(Notice.Kind.OUTAGE, Notice.State.CLEARED, text));
        deliver();
    }

    private boolean restarted() {
        try {
            connection.restart(FrontEnd.Source.ELECTRODES, 0, frame);
            return true;
        } catch (LinkException stillAway) {
            return false;
        }
    }

    private double sampleAt(long nanos) {
        return lastSample + (nanos - lastNanos) / sampleClock.periodNanos();
    }

    /** Returns the length of the gap. */
    private long gapUntil(long sample, String reason) {
        long samples = Math.max(0, Math.min(sample, maxSamples) - position);
        if (samples > 0) {
            position += samples;
            sink.gap(samples, reason);
        }
        return samples;
    }
}
