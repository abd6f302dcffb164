package vigil.protocol.run;

import java.util.function.Consumer;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.scalp.Stimulus;
import vigil.protocol.BedsideTests;
import vigil.protocol.Cue;
import vigil.protocol.Cues;
import vigil.protocol.Protocol;
import vigil.protocol.Schedule;
import vigil.recorder.Recorder;

/** Runs a protocol with no screen: rest on any board, or a test for an emulator's patient, at any speed. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Before the recorder's first frame. The recording's plan decides where it ends. */
    public static void schedule(Protocol protocol, Recorder recorder, long seed) {
        BedsideTests.openingEvents(protocol).forEach(recorder::add);
        if (!protocol.hasTrials()) {
            return;
        }
        if (!(recorder.device() instanceof EmulatedDevice emulator)) {
            throw new IllegalArgumentException("a real patient's stimuli have to be presented");
        }
        schedule(protocol.cues(), recorder, seed, emulator::present);
    }

    static void schedule(Cues cues, Recorder recorder, long seed, Consumer<Stimulus> patient) {
        Schedule schedule = cues.draw(seed);
        TrialLog log = new TrialLog(schedule, recorder, patient);
        double rateHz = recorder.device().info().rateHz();
        double seconds = 0;
        for (Schedule.Round round : schedule.rounds()) {
            seconds += schedule.pauseSeconds();
            TrialLog.Begun begun = log.begin(round, Math.round(seconds * rateHz));
            seconds += round.leadInSeconds();
            log.flicker(begun, Math.round(seconds * rateHz));
            for (Cue cue : round.logged()) {
                log.cue(begun, cue, Math.round((seconds + cue.atSeconds()) * rateHz));
            }
            seconds += round.seconds();
        }
    }
}
