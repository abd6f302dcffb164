package vigil.dsp.signal;

/**
 * A recording that is read a part at a time, so that its length does not decide the memory needed. Files and stored
 * recordings both arrive as one. One thread uses it at a time.
 */
public interface RecordingSource extends AutoCloseable {
    RecordingInfo info();

    /** Returns that part, described by {@link RecordingInfo#slice}. */
    Recording read(Span part);

    default Recording readAll() {
        return read(new Span(0, info().samples()));
    }

    /** Closing twice does no harm. */
    @Override
    void close();
}
