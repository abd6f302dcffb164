package vigil.benchmarks.protocols;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import vigil.drivers.profile.Profiles;
import vigil.drivers.scalp.Brain;
import vigil.drivers.scalp.SimulatedScalp;
import vigil.drivers.scalp.Stimulus;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Recording;
import vigil.erp.ErpAnalysis;
import vigil.erp.Verdict;
import vigil.protocol.ProtocolLibrary;
import vigil.protocol.Script;
import vigil.protocol.Task;
import vigil.protocol.Trial;

/**
 * How often each protocol's order of stimuli leads to a detection, with and without a response. The test shuffles
 * labels freely while a protocol does not, so its false detections need counting. The argument is the number of seeds.
 */
public final class ProtocolDetection {
    private static final List<String> SITES = List.of("Fz", "Cz", "P7", "P3", "Pz", "P4", "P8", "O1", "O2");
    private static final double RATE_HZ = 125;

    private ProtocolDetection() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        Brain responding = Profiles.load("emulator").emulatorSettings().brain();
        System.out.println("| Protocol | Responding | Unresponsive |\n|---|---|---|");
        for (String name : List.of("audiovisual", "number", "oddball")) {
            Task task = Objects.requireNonNull(
                    new ProtocolLibrary(Path.of(".")).load(name).task());
            System.out.println("| `" + name + "` | " + detections(task, responding, seeds / 4) + " | "
                    + detections(task, responding.withResponses(0, 0), seeds) + " |");
        }
    }

    private static String detections(Task task, Brain brain, int seeds) {
        return LongStream.rangeClosed(1, seeds)
                        .filter(seed -> detected(task, brain, seed))
                        .count() + " of " + seeds;
    }

    private static boolean detected(Task task, Brain brain, long seed) {
        List<Stimulus> stimuli = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        double seconds = 0;
        for (Trial trial : Script.draw(task, seed)) {
            seconds += task.trials().pauseSeconds() + task.trials().instructionSeconds();
            for (Trial.Cue cue : trial.cues()) {
                long sample = Math.round((seconds + cue.atSeconds()) * RATE_HZ);
                boolean target = trial.isTarget(cue);
                stimuli.add(target ? Stimulus.target(sample) : Stimulus.nontarget(sample));
                events.add(Event.at(sample / RATE_HZ, target ? ProtocolEvents.TARGET : ProtocolEvents.NONTARGET));
            }
            seconds += task.stimuli().seconds();
        }
        Recording eeg = SimulatedScalp.record(brain, SITES, RATE_HZ, task.seconds(), stimuli, seed);
        Recording marked = new Recording(eeg.info().withEvents(events), eeg.data());
        Verdict verdict = ErpAnalysis.of(List.of(marked), EventNames.PROTOCOL, CleaningSettings.STANDARD, Progress.NONE)
                .verdict();
        return verdict instanceof Verdict.Tested tested && tested.outcome().detected();
    }
}
