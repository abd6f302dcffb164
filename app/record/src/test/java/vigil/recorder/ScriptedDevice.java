package vigil.recorder;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.FrameSink;
import vigil.drivers.StimulusTiming;
import vigil.drivers.TestResult;
import vigil.dsp.signal.Calibration;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Origin;

/** Two channels whose every frame a test dictates. One that cannot wait is treated like a real board. */
record ScriptedDevice(boolean canWait, Consumer<FrameSink> script) implements Device {
    static final int RATE_HZ = 250;
    static final double UV_PER_COUNT = 0.02235;

    @Override
    public DeviceInfo info() {
        List<Channel> channels = Stream.of("C3", "C4")
                .map(label ->
                        new Channel(label, ChannelKind.EEG, Channel.MICROVOLTS, Calibration.signed24Bit(UV_PER_COUNT)))
                .toList();
        return new DeviceInfo(
                "scripted", "A script", "script", channels, RATE_HZ, Origin.SIMULATED, canWait, null, List.of());
    }

    @Override
    public void stream(FrameSink sink, long maxSamples, BooleanSupplier stop) {
        script.accept(sink);
    }

    @Override
    public OptionalDouble measuredRateHz() {
        return OptionalDouble.empty();
    }

    @Override
    public OptionalLong sampleAt(long nanoTime) {
        return OptionalLong.empty();
    }

    @Override
    public StimulusTiming stimulusTiming() {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<ElectrodeReading> measureElectrodes(double seconds) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<TestResult> selfTest() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {}
}
