package vigil.drivers;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/**
 * An open board. One thread at a time streams, measures or closes it, in any order and as often as it likes; the other
 * methods are for any thread.
 */
public interface Device extends AutoCloseable {
    long NO_LIMIT = Long.MAX_VALUE;

    DeviceInfo info();

    /** The delays and the photodiode that the profile names. */
    default StimulusTiming stimulusTiming() {
        return StimulusTiming.NONE;
    }

    /**
     * Delivers one recording on the caller's thread. It returns when {@code stop} turns true, when frames and gaps add
     * up to exactly {@code maxSamples}, or when a replay ends. A board that fails on the way is reconnected for as long
     * as it takes; only one that cannot be started throws.
     */
    void stream(FrameSink sink, long maxSamples, BooleanSupplier stop);

    /** The latest stream's true rate by the host's clock; empty until there are enough frames to tell. */
    OptionalDouble measuredRateHz();

    /** The latest stream's sample at a moment of {@link System#nanoTime()}; empty before its first frame. */
    OptionalLong sampleAt(long nanoTime);

    /**
     * Measures every electrode at once, in channel order. One second suits a live display, and eight give the best
     * figures. The measuring current lies in the EEG band, which is why this cannot run during a stream.
     */
    List<ElectrodeReading> measureElectrodes(double seconds);

    /** Tests the converters without the electrodes: identity, test signal, sample rate and noise. */
    List<TestResult> selfTest();

    /** Stops the converters and their lead-off currents. Closing twice does no harm. */
    @Override
    void close();
}
