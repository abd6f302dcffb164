package vigil.drivers.emulator;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.SerialLink;
import vigil.drivers.settings.Fault;

/** A Cyton, its radio and its dongle, behind the serial link that the real driver uses. */
public final class EmulatedCyton implements SerialLink {
    private static final double PERIOD_NANOS = 4e6;
    private static final long RESET_NANOS = 500 * HostClock.MILLISECOND;
    private static final long REPLY_NANOS = 2 * HostClock.MILLISECOND;
    private static final double NOISE_CHANCE = 0.05;
    private static final String NO_BOARD = "Failure: Communications timeout - Device failed to poll Host";

    private final VirtualClock clock;
    private final Faults faults;
    private final SplittableRandom random;
    private final CytonFirmware firmware;
    private final CytonPackets packets;
    private final ByteBuffer waiting = ByteBuffer.allocate(1 << 16);
    private long openedNanos;
    private long poweredNanos;
    private boolean open;
    private double nextPacketNanos;
    private long packetNumber;

    /** With two chips, the second is a Daisy. */
    public EmulatedCyton(Scene scene, int chips) {
        clock = scene.clock();
        faults = scene.faults();
        random = scene.newRandom();
        firmware = new CytonFirmware(chips);
        packets = new CytonPackets(scene, firmware);
    }

    @Override
    public List<String> open() {
        open = !faults.acts(Fault.Kind.PULLED_DONGLE, clock.nanos());
        if (!open) {
            throw new LinkException("the dongle is not plugged in", "Plug it in.");
        }
        catchUp();
        waiting.clear();
        openedNanos = clock.nanos();
        return List.of();
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        long deadline = clock.nanos() + READ_TIMEOUT_NANOS;
        catchUp();
        while (plugged() && waiting.position() == 0 && clock.nanos() < deadline) {
            clock.advanceTo(firmware.streaming() ? Math.min(deadline, (long) nextPacketNanos) : deadline);
            catchUp();
        }
        if (!plugged()) {
            return -1;
        }
        int count = Math.min(length, waiting.position());
        waiting.flip().get(into, offset, count).compact();
        return count;
    }

    @Override
    public boolean write(byte[] bytes) {
        if (!plugged()) {
            return false;
        }
        catchUp();
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (int at = 0; at < text.length(); at += CytonFirmware.commandLength(text.charAt(at))) {
            int end = at + CytonFirmware.commandLength(text.charAt(at));
            reply(
                    end <= text.length()
                            ? run(text.substring(at, end))
                            : "Timeout processing multi byte message - please send all commands at once as of v2");
        }
        return true;
    }

    @Override
    public void close() {
        open = false;
    }

    private String run(String command) {
        clock.sleep(command.equals("v") ? RESET_NANOS : REPLY_NANOS);
        if (faults.acts(Fault.Kind.BOARD_OFF, clock.nanos()) || faults.acts(Fault.Kind.BROWN_OUT, clock.nanos())) {
            return NO_BOARD;
        }
        if (command.equals("b")) {
            packetNumber = 0;
            nextPacketNanos = clock.nanos() + 4 * PERIOD_NANOS;
        }
        return firmware.run(command);
    }

    private void reply(String text) {
        if (!text.isEmpty()) {
            byte[] bytes = (text + "$$$").getBytes(StandardCharsets.US_ASCII);
            queue(bytes, 0, bytes.length);
        }
    }

    /** A port that was pulled stays dead until it is opened anew. */
    private boolean plugged() {
        return open && !faults.struck(Fault.Kind.PULLED_DONGLE, openedNanos, clock.nanos());
    }

    private void catchUp() {
        long now = clock.nanos();
        if (faults.struck(Fault.Kind.BOARD_OFF, poweredNanos, now)
                || faults.struck(Fault.Kind.BROWN_OUT, poweredNanos, now)) {
            firmware.reset();
        }
        poweredNanos = now;
        while (firmware.streaming() && (long) nextPacketNanos <= now) {
            long nanos = (long) nextPacketNanos;
            double period = PERIOD_NANOS / faults.oscillator(nanos);
            nextPacketNanos += period;
            transmit(packets.build(packetNumber++, firmware.chipsInUse() == 2, nanos, period), nanos);
        }
    }

    private void transmit(byte[] packet, long nanos) {
        if (faults.acts(Fault.Kind.MISSED_FRAMES, nanos) || faults.acts(Fault.Kind.STALLED_DATA_READY, nanos)) {
            return;
        }
        if (faults.acts(Fault.Kind.SERIAL_NOISE, nanos) && random.nextDouble() < NOISE_CHANCE) {
            garble(packet);
            return;
        }
        for (int copies = faults.acts(Fault.Kind.REPEATED_FRAMES, nanos) ? 2 : 1; copies > 0; copies--) {
            queue(packet, 0, packet.length);
        }
    }

    /** Some bytes go missing, or stray ones appear. */
    private void garble(byte[] packet) {
        int at = random.nextInt(1, packet.length - 1);
        byte[] stray = new byte[random.nextBoolean() ? random.nextInt(1, 20) : 0];
        random.nextBytes(stray);
        int resume = stray.length > 0 ? at : random.nextInt(at + 1, packet.length);
        queue(packet, 0, at);
        queue(stray, 0, stray.length);
        queue(packet, resume, packet.length - resume);
    }

    /** What does not fit is lost, as in the kernel. */
    private void queue(byte[] bytes, int offset, int length) {
        waiting.put(bytes, offset, Math.min(length, waiting.remaining()));
    }
}
