package vigil.drivers;

/** Receives a stream in order of time, on the thread that reads the board. A real board loses frames while it blocks. */
public interface FrameSink {
    /**
     * The next sample of every channel.
     *
     * @param counts raw and sign-extended; the array is reused, so copy what you keep
     * @param leadOffMask bit c is set while the board senses that channel c's electrode is off
     */
    void frame(int[] counts, long leadOffMask);

    /** The next samples are lost. An outage arrives in pieces as it grows, all with the same reason. */
    void gap(long samples, String reason);

    /** Something to show and log, at the stream's present position. */
    void notice(Notice notice);
}
