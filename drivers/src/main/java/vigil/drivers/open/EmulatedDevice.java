package vigil.drivers.open;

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
import vigil.drivers.board.Board;
import vigil.drivers.emulator.Scene;
import vigil.drivers.scalp.Scalp;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.drivers.scalp.Stimulus;
import vigil.drivers.settings.Fault;
import vigil.dsp.signal.Gap;

/** A real driver on an emulated board, with the handles that a test or a demonstration pulls. Any thread may pull. */
public final class EmulatedDevice implements Device {
    private final Device driven;
    private final Board board;
    private final Scene scene;
    private final Scalp scalp;
    private final List<Gap> replayGaps;

    EmulatedDevice(Device driven, Board board, Scene scene, Scalp scalp, List<Gap> replayGaps) {
        this.driven = driven;
        this.board = board;
        this.scene = scene;
        this.scalp = scalp;
        this.replayGaps = replayGaps;
    }

    /** Makes something go wrong, with its time counted from now. */
    public void inject(Fault fault) {
        boolean leadExists =
                fault.kind() != Fault.Kind.LOOSE_LEAD || info().labels().contains(fault.electrode());
        if (!board.bus().canSuffer(fault.kind()) || !leadExists) {
            throw new IllegalArgumentException(fault + " cannot happen to " + info().name());
        }
        scene.faults().inject(fault);
    }

    /** Puts everything right again. */
    public void clearFaults() {
        scene.faults().clear();
    }

    /**
     * Presents a stimulus to the simulated person, at a sample of the running or the next stream. Of one that lies in
     * the past, only the rest of the response appears. A replayed recording does not respond.
     */
    public void present(Stimulus stimulus) {
        if (scalp instanceof SimulatedScalp person) {
            long conversion = stimulus.sample() * board.conversionsPerSample();
            person.present(new Stimulus(stimulus.kind(), conversion, stimulus.flickerHz(), stimulus.flickerSeconds()));
        }
    }

    @Override
    public DeviceInfo info() {
        return driven.info();
    }

    @Override
    public StimulusTiming stimulusTiming() {
        return driven.stimulusTiming();
    }

    @Override
    public void stream(FrameSink sink, long maxSamples, BooleanSupplier stop) {
        DeviceInfo.Replay replay = info().replay();
        scene.clock().resume();
        scene.beginRecording();
        try {
            if (replay == null) {
                driven.stream(sink, maxSamples, stop);
            } else {
                driven.stream(new ReplayGaps(sink, replayGaps), Math.min(maxSamples, replay.samples()), stop);
            }
        } finally {
            if (scalp instanceof SimulatedScalp person) {
                person.forgetStimuli();
            }
        }
    }

    @Override
    public OptionalDouble measuredRateHz() {
        return driven.measuredRateHz();
    }

    @Override
    public OptionalLong sampleAt(long nanoTime) {
        return driven.sampleAt(nanoTime);
    }

    @Override
    public List<ElectrodeReading> measureElectrodes(double seconds) {
        scene.clock().resume();
        return driven.measureElectrodes(seconds);
    }

    @Override
    public List<TestResult> selfTest() {
        scene.clock().resume();
        return driven.selfTest();
    }

    @Override
    public void close() {
        driven.close();
        scalp.close();
    }
}
