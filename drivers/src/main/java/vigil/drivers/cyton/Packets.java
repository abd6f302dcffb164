package vigil.drivers.cyton;

import java.util.Arrays;
import vigil.drivers.ads1299.Samples;
import vigil.drivers.link.SerialLink;

/**
 * Finds the 33-byte packets in the serial stream. They have no checksum and their marker bytes also occur in samples,
 * so a packet counts only if it follows on from the last one or those after it follow on from it.
 */
final class Packets {
    static final int BYTES = 33;
    static final int INPUTS = 8;

    private static final byte HEADER = (byte) 0xA0;
    private static final int FIRST_SAMPLE = 2;
    private static final int NONE = -1;

    /** More than the kernel holds for a stalled reader. */
    private static final int CAPACITY = 1 << 17;

    /** The kernel hands a backlog over in pieces, none smaller than this but the last. */
    private static final int BACKLOG_BYTES = 1024;

    private final SerialLink link;
    private final byte[] buffer = new byte[CAPACITY];
    private int current;
    private int next;
    private int end;
    private int counter = NONE;
    private boolean inStep;
    private boolean skipped;

    Packets(SerialLink link) {
        this.link = link;
    }

    void clear() {
        next = 0;
        end = 0;
        counter = NONE;
        inStep = false;
        skipped = false;
    }

    /** Reads all that has arrived, so that the newest byte is of this moment. */
    void fill() {
        System.arraycopy(buffer, next, buffer, 0, end - next);
        end -= next;
        next = 0;

        int count;
        do {
            count = link.read(buffer, end, CAPACITY - end);
            if (count < 0) {
                throw Dialogue.unplugged();
            }
            end += count;
        } while (count >= BACKLOG_BYTES && end < CAPACITY);
    }

    /** Moves to the next sound packet. Returns false if more bytes are needed to find one. */
    boolean advance() {
        while (end - next >= BYTES) {
            // A false lock would miscount the loss and move every later event, so finding the step again takes three.
            int witnesses = !framed(next) || followsOn() ? 0 : inStep ? 1 : 2;
            if (end - next < (1 + witnesses) * BYTES) {
                return false;
            } else if (framed(next) && confirmedBy(witnesses)) {
                current = next;
                next += BYTES;
                counter = buffer[current + 1] & 0xFF;
                inStep = true;
                return true;
            }
            // A whole packet between two radio losses cannot be confirmed, but it is no sign of noise.
            boolean isolated =
                    inStep && framed(next) && framed(next + BYTES) && buffer[next + 1] != buffer[next + BYTES + 1];
            next += isolated ? BYTES : 1;
            inStep = isolated;
            skipped |= !isolated;
        }
        return false;
    }

    int counter() {
        return counter;
    }

    int sample(int input) {
        return Samples.decode(buffer, current + FIRST_SAMPLE + Samples.BYTES * input);
    }

    /** How many packets had arrived behind this one at the last {@link #fill}. */
    int behind() {
        return (end - next) / BYTES;
    }

    /** Whether bytes were thrown away since the last time of asking. */
    boolean takeSkipped() {
        boolean was = skipped;
        skipped = false;
        return was;
    }

    /** The next counter, or the same one in a repeated packet; and nothing stray behind it. */
    private boolean followsOn() {
        return inStep
                && ((buffer[next + 1] - counter) & 0xFF) <= 1
                && (end == next + BYTES || buffer[next + BYTES] == HEADER);
    }

    private boolean confirmedBy(int witnesses) {
        for (int at = next + BYTES; at <= next + witnesses * BYTES; at += BYTES) {
            boolean consecutive = (byte) (buffer[at + 1] - buffer[at + 1 - BYTES]) == 1;
            if (!framed(at) || !(consecutive || Arrays.equals(buffer, at - BYTES, at, buffer, at, at + BYTES))) {
                return false;
            }
        }
        return true;
    }

    private boolean framed(int at) {
        int stop = buffer[at + BYTES - 1] & 0xFF;
        return buffer[at] == HEADER && stop >= 0xC0 && stop <= 0xC6;
    }
}
