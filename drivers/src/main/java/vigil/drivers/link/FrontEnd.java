package vigil.drivers.link;

import java.util.List;

/** A board's driver. One thread uses it. Connecting, starting and reading may throw {@link LinkException}. */
public interface FrontEnd extends AutoCloseable {
    /** Resets and identifies the board, from whatever state it is in. */
    Greeting connect();

    /**
     * Starts converting.
     *
     * @param excited bit c sends the 6 nA, 31.25 Hz measuring current through channel c's electrode
     */
    void start(Source source, long excited);

    /** Waits about 100 ms at most. The period is the best present estimate of the time between frames. */
    Read read(Frame into, double periodNanos);

    /** Whether frames carry lead-off flags. Without them a loose lead shows only as a railed channel. */
    boolean sensesContact();

    /** How many conversions the board averages into each sample. */
    default int conversionsPerSample() {
        return 1;
    }

    /** Stops converting and switches off the lead-off currents, as far as the board still listens. */
    void stop();

    @Override
    void close();

    /** What the converters' inputs are switched to. None of these drives an electrode. */
    enum Source {
        ELECTRODES,
        TEST_SIGNAL,
        SHORTED
    }

    /** How a read ended. Only {@link #FRAME} leaves anything of use. */
    enum Read {
        FRAME,
        REPEAT,
        NOTHING
    }

    /** What the board says it is, and anything doubtful about the way to it. */
    record Greeting(String identification, List<String> warnings) {}
}
