package vigil.drivers.emulator;

import vigil.drivers.link.DataReadyLine;
import vigil.drivers.link.HostClock;
import vigil.drivers.settings.Fault;

/** When one chip converts, and the data-ready edges that the kernel has queued for it. */
final class Conversions {
    private static final int KERNEL_QUEUE = 16;
    private static final double SETTLING_PERIODS = 4;
    private static final double GLITCH_PERIODS = 0.4;

    private final Faults faults;
    private final double oscillator;
    private final long[] edges = new long[KERNEL_QUEUE];
    private int oldest;
    private int queued;
    private double nominalPeriod;
    private double next = Double.POSITIVE_INFINITY;
    private double glitch = Double.POSITIVE_INFINITY;
    private boolean lastOne;
    private long count;
    private long latestNanos;

    /** The oscillator's frequency is given as a share of the nominal one. */
    Conversions(Faults faults, double oscillator) {
        this.faults = faults;
        this.oscillator = oscillator;
    }

    boolean running() {
        return Double.isFinite(next) && !lastOne;
    }

    void start(long nanos, int rateHz) {
        nominalPeriod = (double) HostClock.SECOND / rateHz;
        next = nanos + SETTLING_PERIODS * periodAt(nanos);
        lastOne = false;
    }

    /** The conversion under way still finishes. */
    void stop() {
        lastOne = true;
    }

    void abort() {
        next = Double.POSITIVE_INFINITY;
    }

    void catchUp(long nanos) {
        while (nextEvent() <= nanos) {
            if (glitch < next) {
                queue(nextEvent());
                glitch = Double.POSITIVE_INFINITY;
            } else {
                convert();
            }
        }
    }

    /** The time of the next conversion or glitch; the largest long if none will come. */
    long nextEvent() {
        return (long) Math.min(next, glitch);
    }

    long takeEdge() {
        if (queued == 0) {
            return DataReadyLine.NO_EDGE;
        }
        long edge = edges[oldest];
        oldest = (oldest + 1) % KERNEL_QUEUE;
        queued--;
        return edge;
    }

    long count() {
        return count;
    }

    long latestNanos() {
        return latestNanos;
    }

    double periodAt(long nanos) {
        return nominalPeriod / (oscillator * faults.oscillator(nanos));
    }

    private void convert() {
        long nanos = (long) next;
        if (faults.acts(Fault.Kind.BROWN_OUT, nanos)) {
            abort();
            return;
        }
        count++;
        latestNanos = nanos;
        queue(nanos);
        if (faults.acts(Fault.Kind.REPEATED_FRAMES, nanos)) {
            glitch = next + GLITCH_PERIODS * periodAt(nanos);
        }
        next = lastOne ? Double.POSITIVE_INFINITY : next + periodAt(nanos);
    }

    /** A full queue drops the new edge. */
    private void queue(long nanos) {
        if (queued < KERNEL_QUEUE && !faults.acts(Fault.Kind.STALLED_DATA_READY, nanos)) {
            edges[(oldest + queued++) % KERNEL_QUEUE] = nanos;
        }
    }
}
