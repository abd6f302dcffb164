package vigil.drivers.ads1299;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.Loss;
import vigil.drivers.link.SpiBus;
import vigil.drivers.settings.SignalSettings;
import vigil.drivers.settings.Wiring;

/** Drives a cascade of ADS1299. They have no buffer, counter or checksum, so losses are told from edge times. */
public final class Ads1299 implements FrontEnd {
    private static final long POWER_UP_NANOS = 150 * HostClock.MILLISECOND;
    private static final long REFERENCE_START_NANOS = 150 * HostClock.MILLISECOND;
    private static final long WATCHDOG_NANOS = 300 * HostClock.MILLISECOND;
    private static final long AUDIT_NANOS = 250 * HostClock.MILLISECOND;

    /** An edge sooner than this is a glitch: no oscillator runs that fast. */
    private static final double EARLIEST_PERIODS = 0.85;

    /** So is one sooner than this, if it brings the same frame again. */
    private static final double EARLY_PERIODS = 0.97;

    private final SpiBus bus;
    private final HostClock clock;
    private final SignalSettings signal;
    private final boolean sharedClock;
    private final Chip[] chips;
    private final Edges edges;
    private final int[] previousCounts;
    private long previousEdge = DataReadyLine.NO_EDGE;
    private long watchdogDeadline;
    private long nextAudit;
    private int audited;
    private int lateReads;
    private @Nullable Loss loss;

    public Ads1299(SpiBus bus, HostClock clock, SignalSettings signal, Wiring.Spi wiring) {
        this.bus = bus;
        this.clock = clock;
        this.signal = signal;
        chips = new Chip[wiring.chips().size()];
        Arrays.setAll(chips, n -> {
            int inputs = wiring.chips().get(n).inputs();
            return new Chip(bus, clock, n, signal.channelsOf(wiring.firstInput(n), inputs));
        });
        sharedClock = wiring.clock() == Wiring.Clock.SHARED && chips.length > 1;
        DataReadyLine[] lines = new DataReadyLine[wiring.watchedLines()];
        Arrays.setAll(lines, bus::dataReady);
        edges = new Edges(lines);
        previousCounts = new int[signal.inputs().size()];
    }

    @Override
    public Greeting connect() {
        clock.sleep(POWER_UP_NANOS);
        List<String> ids = new ArrayList<>();
        for (int n = 0; n < chips.length; n++) {
            ids.add(Registers.hex(chips[n].reset()));
            chips[n].write(Registers.CONFIG1, Registers.config1(signal, clocksOthers(n)));
            chips[n].write(Registers.CONFIG3, Registers.config3(signal, n == 0));
            if (clocksOthers(n)) {
                // The other chips get their first clock pulse only now.
                clock.sleep(POWER_UP_NANOS);
            }
        }
        clock.sleep(REFERENCE_START_NANOS);
        return new Greeting(chips.length + " x ADS1299, ID " + String.join(" ", ids), List.of());
    }

    @Override
    public void start(Source source, long excited) {
        for (int n = 0; n < chips.length; n++) {
            chips[n].send(Opcode.STOP);
            chips[n].configure(Registers.plan(signal, chips[n].channels(), n == 0, clocksOthers(n), source, excited));
        }
        // STOP lets the conversion under way finish, and its edge must not pass for the first of this run.
        clock.sleep(2 * HostClock.SECOND / signal.rateHz());
        edges.drain();
        if (!sharedClock) {
            Arrays.stream(chips).forEach(chip -> chip.send(Opcode.START));
        } else if (!bus.transfer((1 << chips.length) - 1, new byte[] {Opcode.START}, new byte[1], 1)) {
            throw Loss.FAILED_TRANSFER.lasting();
        }
        previousEdge = DataReadyLine.NO_EDGE;
        lateReads = 0;
        loss = null;
        watchdogDeadline = clock.nanos() + WATCHDOG_NANOS;
        nextAudit = clock.nanos() + AUDIT_NANOS;
    }

    @Override
    public Read read(Frame into, double periodNanos) {
        audit();
        long edge = edges.await();
        if (edge == DataReadyLine.NO_EDGE) {
            return nothing();
        }
        double periods = previousEdge == DataReadyLine.NO_EDGE ? 1 : (edge - previousEdge) / periodNanos;
        if (periods < EARLIEST_PERIODS) {
            return Read.REPEAT;
        }
        if (!readChips(into)) {
            return nothing();
        }
        if (clock.nanos() - edge >= periodNanos) {
            // Another conversion has come since the edge, so some of what was read may belong to it.
            return late();
        }
        if (periods < EARLY_PERIODS && Arrays.equals(into.counts, previousCounts)) {
            return Read.REPEAT;
        }
        into.nanos = edge;
        into.missed = Math.max(0, Math.round(periods) - 1);
        into.loss = loss == null ? Loss.MISSED : loss;
        into.slipped = edges.uneven() && into.missed == 0;
        System.arraycopy(into.counts, 0, previousCounts, 0, previousCounts.length);
        previousEdge = edge;
        lateReads = 0;
        watchdogDeadline = edge + WATCHDOG_NANOS;
        loss = null;
        return Read.FRAME;
    }

    @Override
    public boolean sensesContact() {
        return true;
    }

    @Override
    public void stop() {
        for (Chip chip : chips) {
            try {
                chip.send(Opcode.SDATAC);
                chip.send(Opcode.STOP);
                chip.stopCurrents();
            } catch (LinkException unreachable) {
                // The other chips may still listen.
            }
        }
    }

    @Override
    public void close() {
        bus.close();
    }

    private boolean clocksOthers(int chip) {
        return sharedClock && chip == 0;
    }

    private boolean readChips(Frame into) {
        into.leadOffMask = 0;
        for (Chip chip : chips) {
            Loss found = chip.read(into);
            if (found != null) {
                loss = found;
                return false;
            }
        }
        return true;
    }

    /** A chip that has lost a setting may go on sending well-formed frames, so one is read back now and then. */
    private void audit() {
        if (clock.nanos() - nextAudit >= 0) {
            nextAudit = clock.nanos() + AUDIT_NANOS;
            audited = (audited + 1) % chips.length;
            requireSettings(chips[audited]);
        }
    }

    /** The board is alive, so its watchdog starts again; but a host that is never in time must not wait for ever. */
    private Read late() {
        if (++lateReads > signal.rateHz()) {
            throw Loss.MISSED.lasting();
        }
        watchdogDeadline = clock.nanos() + WATCHDOG_NANOS;
        return Read.NOTHING;
    }

    private Read nothing() {
        if (clock.nanos() - watchdogDeadline < 0) {
            return Read.NOTHING;
        }
        for (Chip chip : chips) {
            chip.send(Opcode.SDATAC);
            requireSettings(chip);
        }
        throw loss != null
                ? loss.lasting()
                : new LinkException(
                        "the board stopped signalling new data",
                        "Check its battery, the data-ready wire, and the profile's ready_gpio.");
    }

    private static void requireSettings(Chip chip) {
        if (chip.lostSettings()) {
            throw new LinkException("the board lost its settings, as in a brown-out", "Charge or replace its battery.");
        }
    }
}
