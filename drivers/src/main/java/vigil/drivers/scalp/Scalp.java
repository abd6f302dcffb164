package vigil.drivers.scalp;

/** The voltage at each electrode, against the reference. One thread reads it. */
public interface Scalp extends AutoCloseable {
    /** Fills in one sample of every channel. Samples may be skipped, and each recording counts from 0 again. */
    void read(long sample, double[] microvolts);

    /** A recording already holds the offsets and noise of its own electrodes and converter. */
    boolean recorded();

    @Override
    void close();
}
