package vigil.drivers.cyton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.Loss;
import vigil.drivers.link.SerialLink;
import vigil.drivers.settings.SignalSettings;

/** Makes frames of packets. With a Daisy, an odd counter carries inputs 1 to 8 and the next even one 9 to 16. */
final class FrameReader {
    /** A board that dies just falls silent. Shorter silences are left to the counter, which measures them exactly. */
    private static final long WATCHDOG_NANOS = 3 * HostClock.SECOND;

    private static final long NONE = Long.MIN_VALUE;

    private final HostClock clock;
    private final Packets packets;
    private final PacketClock packetClock = new PacketClock();
    private final int[][] channels;
    private long filledNanos;

    /** Held for all the packets of one read: a new estimate would shift a long backlog's times, as a silence does. */
    private double packetNanos;

    private long deadline;
    private long firstHalf;
    private long lastSample;
    private @Nullable Loss loss;

    FrameReader(SerialLink link, HostClock clock, SignalSettings signal, int chips) {
        this.clock = clock;
        packets = new Packets(link);
        channels = new int[chips][];
        Arrays.setAll(channels, chip -> signal.channelsOf(chip * Packets.INPUTS, Packets.INPUTS));
    }

    void begin() {
        packets.clear();
        packetClock.clear();
        filledNanos = clock.nanos();
        deadline = filledNanos + WATCHDOG_NANOS;
        firstHalf = NONE;
        lastSample = NONE;
        loss = null;
    }

    /** A frame may be filled over two calls, so the caller passes the same one each time. */
    FrontEnd.Read read(Frame into, double periodNanos) {
        if (!nextPacket(periodNanos)) {
            return FrontEnd.Read.NOTHING;
        }
        if (packetClock.advance(packets.counter(), filledNanos - (long) (packets.behind() * packetNanos), packetNanos)
                == 0) {
            return FrontEnd.Read.REPEAT;
        }
        loss = packetClock.wrapped() ? Loss.RADIO_SILENCE : loss;
        if (allAre(0) || allAre(-1)) {
            loss = allAre(0) ? Loss.ALL_ZEROS : Loss.ALL_ONES;
            return FrontEnd.Read.NOTHING;
        }
        long number = packetClock.number();
        boolean daisy = channels.length == 2;
        copy(channels[daisy && number % 2 == 0 ? 1 : 0], into);
        if (daisy && number % 2 == 1) {
            firstHalf = number;
            return FrontEnd.Read.NOTHING;
        } else if (daisy && firstHalf != number - 1) {
            // A lone second half. The invalid packet 0 that begins a stream is one too.
            return FrontEnd.Read.NOTHING;
        }
        finish(into, number / channels.length);
        return FrontEnd.Read.FRAME;
    }

    /** The watchdog is asked only after a read, since a stalled host finds its packets waiting. */
    private boolean nextPacket(double periodNanos) {
        boolean found = packets.advance();
        if (!found) {
            if (filledNanos - deadline > 0) {
                throw loss != null
                        ? loss.lasting()
                        : new LinkException(
                                "the Cyton fell silent", "Check that it is on, charged, and near the dongle.");
            }
            packets.fill();
            filledNanos = clock.nanos();
            packetNanos = periodNanos / channels.length;
            found = packets.advance();
        }
        loss = packets.takeSkipped() && loss == null ? Loss.SERIAL_NOISE : loss;
        return found;
    }

    private void finish(Frame frame, long sample) {
        frame.nanos = packetClock.nanos();
        frame.missed = lastSample == NONE ? 0 : sample - lastSample - 1;
        frame.loss = loss == null ? Loss.RADIO : loss;
        lastSample = sample;
        deadline = filledNanos + WATCHDOG_NANOS;
        loss = null;
    }

    private void copy(int[] chipChannels, Frame frame) {
        for (int input = 0; input < chipChannels.length; input++) {
            if (chipChannels[input] >= 0) {
                frame.counts[chipChannels[input]] = packets.sample(input);
            }
        }
    }

    private boolean allAre(int count) {
        for (int input = 0; input < Packets.INPUTS; input++) {
            if (packets.sample(input) != count) {
                return false;
            }
        }
        return true;
    }
}
