package vigil.drivers.emulator;

import java.util.List;
import java.util.stream.Stream;
import vigil.drivers.link.HostClock;
import vigil.drivers.settings.Fault;

/** Which faults act at a moment of the virtual clock. Any thread may inject and clear; asking allocates nothing. */
public final class Faults {
    private final HostClock clock;
    private final List<Fault> planned;
    private volatile Window[] windows;

    Faults(HostClock clock, List<Fault> planned) {
        this.clock = clock;
        this.planned = planned;
        windows = planned.stream()
                .filter(fault -> fault.atSeconds() == 0)
                .map(fault -> Window.of(fault, 0, true))
                .toArray(Window[]::new);
    }

    /** Its time counts from now. */
    public synchronized void inject(Fault fault) {
        windows = Stream.concat(Stream.of(windows), Stream.of(Window.of(fault, clock.nanos(), false)))
                .toArray(Window[]::new);
    }

    /** Ends every fault that acts or is still to come in this recording. */
    public synchronized void clear() {
        windows = new Window[0];
    }

    /** Times the profile's faults from a recording's first sample. */
    synchronized void beginRecording(long nanos) {
        windows = Stream.concat(
                        Stream.of(windows).filter(window -> !window.planned && window.end > nanos),
                        planned.stream().map(fault -> Window.of(fault, nanos, true)))
                .toArray(Window[]::new);
    }

    boolean acts(Fault.Kind kind, long nanos) {
        return endOf(kind, nanos) > nanos;
    }

    /** When the fault that acts at that moment ends; the moment itself if none does. */
    long endOf(Fault.Kind kind, long nanos) {
        long end = nanos;
        for (Window window : windows) {
            end = window.acts(kind, nanos) ? Math.max(end, window.end) : end;
        }
        return end;
    }

    /** Whether it acted at any time after the first moment, up to the second. */
    boolean struck(Fault.Kind kind, long after, long until) {
        for (Window window : windows) {
            if (window.fault.kind() == kind && window.start <= until && window.end > after) {
                return true;
            }
        }
        return false;
    }

    /** Bit c is set when the lead with the c-th label is off. */
    long looseLeads(List<String> labels, long nanos) {
        long mask = 0;
        for (Window window : windows) {
            int channel = window.acts(Fault.Kind.LOOSE_LEAD, nanos) ? labels.indexOf(window.fault.electrode()) : -1;
            mask |= channel < 0 ? 0 : 1L << channel;
        }
        return mask;
    }

    /** The oscillator's frequency as a share of the nominal one. */
    double oscillator(long nanos) {
        for (Window window : windows) {
            if (window.acts(Fault.Kind.SLOW_OSCILLATOR, nanos)) {
                return 1 - window.fault.percent() / 100;
            }
        }
        return 1;
    }

    private record Window(Fault fault, long start, long end, boolean planned) {
        /** An endless fault's end saturates at the largest long. */
        static Window of(Fault fault, long origin, boolean planned) {
            double start = origin + fault.atSeconds() * HostClock.SECOND;
            double end = start + fault.durationSeconds() * HostClock.SECOND;
            return new Window(fault, Math.round(start), Math.round(end), planned);
        }

        boolean acts(Fault.Kind kind, long nanos) {
            return fault.kind() == kind && start <= nanos && nanos < end;
        }
    }
}
