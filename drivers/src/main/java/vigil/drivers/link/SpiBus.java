package vigil.drivers.link;

/** An SPI bus in mode 1, with one select line for each chip. */
public interface SpiBus extends AutoCloseable {
    /**
     * Exchanges bytes while the select lines are low.
     *
     * @param chips bit n selects chip n, counted from 0
     * @return false if the transfer failed, in which case {@code received} means nothing
     */
    boolean transfer(int chips, byte[] sent, byte[] received, int length);

    /** The data-ready line of a chip whose profile names one. */
    DataReadyLine dataReady(int chip);

    @Override
    void close();
}
