package vigil.drivers.emulator;

import java.util.Arrays;
import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.SpiBus;
import vigil.drivers.settings.Fault;
import vigil.drivers.settings.Wiring;

/** A cascade of emulated ADS1299 behind the bus that the real driver uses. Transfers take their true time. */
public final class EmulatedSpiBus implements SpiBus {
    private static final long POWER_UP_NANOS = 128 * HostClock.MILLISECOND;
    private static final long CALL_NANOS = 10_000;
    private static final int FASTEST_HZ = 4_096_000;

    /** How much faster each further chip runs when it has an oscillator of its own. */
    private static final double DRIFT = 0.0005;

    private final VirtualClock clock;
    private final Faults faults;
    private final EmulatedChip[] chips;
    private final boolean sharedClock;
    private final double byteNanos;
    private long lastTransfer;

    public EmulatedSpiBus(Scene scene, Wiring.Spi wiring) {
        if (wiring.speedHz() > FASTEST_HZ) {
            throw new ForbiddenUse("bytes that follow each other within the decode time");
        }
        clock = scene.clock();
        faults = scene.faults();
        sharedClock = wiring.clock() == Wiring.Clock.SHARED;
        byteNanos = 8.0 * HostClock.SECOND / wiring.speedHz();
        chips = new EmulatedChip[wiring.chips().size()];
        Arrays.setAll(
                chips,
                n -> new EmulatedChip(
                        scene, wiring.firstInput(n), wiring.chips().get(n).inputs(), sharedClock ? 0 : n * DRIFT));
    }

    @Override
    public boolean transfer(int selected, byte[] sent, byte[] received, int length) {
        long nanos = clock.nanos();
        if (nanos < POWER_UP_NANOS) {
            throw new ForbiddenUse("a transfer within 128 ms of power-up");
        }
        clock.sleep(CALL_NANOS + (long) (length * byteNanos));
        if (faults.acts(Fault.Kind.FAILED_TRANSFER, nanos)) {
            return false;
        }
        Arrays.fill(received, 0, length, (byte) 0);
        if (powered(nanos)) {
            exchange(selected, sent, received, length, nanos);
        }
        if (faults.acts(Fault.Kind.ALL_00, nanos) || faults.acts(Fault.Kind.ALL_FF, nanos)) {
            Arrays.fill(received, 0, length, (byte) (faults.acts(Fault.Kind.ALL_FF, nanos) ? 0xFF : 0));
        }
        return true;
    }

    @Override
    public DataReadyLine dataReady(int chip) {
        return timeoutNanos -> nextEdge(chips[chip].conversions(), timeoutNanos);
    }

    @Override
    public void close() {}

    private void exchange(int selected, byte[] sent, byte[] received, int length, long nanos) {
        for (int n = 0; n < chips.length; n++) {
            if (n > 0 && sharedClock && !chips[0].clockOutput()) {
                chips[n].conversions().abort();
            } else if ((selected >> n & 1) != 0
                    && chips[n].exchange(sent, received, length, nanos, byteNanos)
                    && Integer.bitCount(selected) > 1) {
                throw new ForbiddenUse("a read while several chips are selected");
            }
        }
    }

    /** A dip in the supply resets the chips, however short it was. */
    private boolean powered(long nanos) {
        if (faults.struck(Fault.Kind.BROWN_OUT, lastTransfer, nanos)) {
            Arrays.stream(chips).forEach(EmulatedChip::reset);
        }
        lastTransfer = nanos;
        return !faults.acts(Fault.Kind.BROWN_OUT, nanos);
    }

    private long nextEdge(Conversions conversions, long timeoutNanos) {
        long deadline = clock.nanos() + timeoutNanos;
        while (true) {
            // A stalled host wakes only when the stall is over.
            clock.advanceTo(faults.endOf(Fault.Kind.MISSED_FRAMES, clock.nanos()));
            conversions.catchUp(clock.nanos());
            long edge = conversions.takeEdge();
            if (edge != DataReadyLine.NO_EDGE || clock.nanos() >= deadline) {
                return edge;
            }
            clock.advanceTo(Math.min(deadline, conversions.nextEvent()));
        }
    }
}
