package vigil.formats.reading;

/** A file's samples in the order in which it holds them. A row is one sample of every channel. */
public interface Rows extends AutoCloseable {
    /** Fills {@code into[channel][offset…]} with values in each channel's unit. */
    void read(long firstRow, int count, float[][] into, int offset);

    @Override
    void close();
}
