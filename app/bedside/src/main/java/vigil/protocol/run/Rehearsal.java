package vigil.protocol.run;

import java.util.function.Consumer;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.protocol.Protocol;
import vigil.protocol.Script;
import vigil.protocol.Task;
import vigil.protocol.Trial;
import vigil.recorder.Recorder;

/** Runs a protocol with no screen: rest on any board, or a task for an emulator's patient, at any speed. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Before the recorder's first frame. The recording's plan decides where it ends. */
    public static void schedule(Protocol protocol, Recorder recorder, long seed) {
        recorder.add(Event.at(0, ProtocolEvents.protocol(protocol.name())));
        Task task = protocol.task();
        if (task == null) {
            return;
        }
        if (!(recorder.device() instanceof EmulatedDevice emulator)) {
            throw new IllegalArgumentException("a real patient's stimuli have to be presented");
        }
        schedule(task, recorder, seed, emulator::present);
    }

    static void schedule(Task task, Recorder recorder, long seed, Consumer<Stimulus> patient) {
        TrialLog log = new TrialLog(task, recorder, patient);
        double rateHz = recorder.device().info().rateHz();
        double seconds = 0;
        for (Trial trial : Script.draw(task, seed)) {
            seconds += task.trials().pauseSeconds();
            TrialLog.Begun begun = log.begin(trial, Math.round(seconds * rateHz));
            seconds += task.trials().instructionSeconds();
            log.flicker(begun, Math.round(seconds * rateHz));
            for (Trial.Cue cue : trial.cues()) {
                log.cue(begun, cue, Math.round((seconds + cue.atSeconds()) * rateHz));
            }
            seconds += task.stimuli().seconds();
        }
    }
}
