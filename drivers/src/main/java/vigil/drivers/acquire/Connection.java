package vigil.drivers.acquire;

import vigil.drivers.link.Frame;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.link.LinkException;
import vigil.drivers.link.Loss;
import vigil.drivers.settings.SignalSettings;

/** A driver, with the clock that it waits by and the knowledge of whether the board must be greeted anew. */
final class Connection {
    private static final long FIRST_FRAME_NANOS = 5 * HostClock.SECOND;

    private final FrontEnd frontEnd;
    private final HostClock clock;
    private final SignalSettings signal;
    private boolean greeted;

    Connection(FrontEnd frontEnd, HostClock clock, SignalSettings signal) {
        this.frontEnd = frontEnd;
        this.clock = clock;
        this.signal = signal;
    }

    FrontEnd frontEnd() {
        return frontEnd;
    }

    HostClock clock() {
        return clock;
    }

    SignalSettings signal() {
        return signal;
    }

    FrontEnd.Greeting greet() {
        greeted = false;
        FrontEnd.Greeting greeting = frontEnd.connect();
        greeted = true;
        return greeting;
    }

    /** Starts the board and reads its first frame. It may have been switched off and on while nobody was looking. */
    void start(FrontEnd.Source source, long excited, Frame first) {
        if (greeted) {
            try {
                awaitFirst(source, excited, first);
                return;
            } catch (LinkException stale) {
                greeted = false;
            }
        }
        restart(source, excited, first);
    }

    /** The same from any state. */
    void restart(FrontEnd.Source source, long excited, Frame first) {
        greet();
        awaitFirst(source, excited, first);
    }

    private void awaitFirst(FrontEnd.Source source, long excited, Frame first) {
        frontEnd.start(source, excited);
        long deadline = clock.nanos() + FIRST_FRAME_NANOS;
        while (frontEnd.read(first, (double) HostClock.SECOND / signal.rateHz()) != FrontEnd.Read.FRAME) {
            if (clock.nanos() - deadline > 0) {
                throw Loss.MISSED.lasting();
            }
        }
    }
}
