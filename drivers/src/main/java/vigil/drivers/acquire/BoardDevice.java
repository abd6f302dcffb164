package vigil.drivers.acquire;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.FrameSink;
import vigil.drivers.StimulusTiming;
import vigil.drivers.TestResult;
import vigil.drivers.link.FrontEnd;
import vigil.drivers.link.HostClock;
import vigil.drivers.settings.ElectrodeSettings;
import vigil.drivers.settings.SignalSettings;

/** Makes a {@link Device} of any board's driver. */
public final class BoardDevice implements Device {
    private static final double LEAST_MEASURING_SECONDS = 0.25;

    private final Connection connection;
    private final ElectrodeSettings electrodes;
    private final StimulusTiming timing;
    private final DeviceInfo info;
    private volatile SampleClock sampleClock;
    private boolean closed;

    /**
     * Greets the board, so that a missing one is told of now. If that fails, the driver is closed.
     *
     * @param info gains the driver's warnings
     */
    public BoardDevice(
            FrontEnd frontEnd,
            HostClock clock,
            SignalSettings signal,
            ElectrodeSettings electrodes,
            StimulusTiming timing,
            DeviceInfo info) {
        this.electrodes = electrodes;
        this.timing = timing;
        connection = new Connection(frontEnd, clock, signal);
        sampleClock = new SampleClock(signal.rateHz());
        List<String> warnings = new ArrayList<>(info.warnings());
        try {
            warnings.addAll(connection.greet().warnings());
        } catch (RuntimeException e) {
            frontEnd.close();
            throw e;
        }
        this.info = new DeviceInfo(
                info.name(),
                info.description(),
                info.identity(),
                info.channels(),
                info.rateHz(),
                info.origin(),
                info.emulated(),
                info.replay(),
                warnings);
    }

    @Override
    public DeviceInfo info() {
        return info;
    }

    @Override
    public StimulusTiming stimulusTiming() {
        return timing;
    }

    @Override
    public void stream(FrameSink sink, long maxSamples, BooleanSupplier stop) {
        sampleClock = new SampleClock(info.rateHz());
        new Acquisition(open(), sampleClock, sink, maxSamples, stop).run();
    }

    @Override
    public OptionalDouble measuredRateHz() {
        return sampleClock.meanRateHz();
    }

    @Override
    public OptionalLong sampleAt(long nanoTime) {
        return sampleClock.sampleAt(connection.clock().fromNanoTime(nanoTime));
    }

    @Override
    public List<ElectrodeReading> measureElectrodes(double seconds) {
        return new Impedances(open(), electrodes).measure(Math.max(LEAST_MEASURING_SECONDS, seconds));
    }

    @Override
    public List<TestResult> selfTest() {
        return new SelfTest(open()).run();
    }

    /** Every use ends by stopping the board, so only the link is left to close. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            connection.frontEnd().close();
        }
    }

    private Connection open() {
        if (closed) {
            throw new IllegalStateException(info.name() + " is closed");
        }
        return connection;
    }
}
