package vigil.protocol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vigil.drivers.scalp.Stimulus;
import vigil.drivers.toml.Section;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.RecordingSource;
import vigil.erp.ErpAnalysis;
import vigil.protocol.Schedule.Room;
import vigil.protocol.Schedule.Round;
import vigil.report.Answer;
import vigil.report.erp.ErpAnswer;

/** The tests in which the patient counts a target, and the EEG is searched for a P300. */
record Counting(Paradigm paradigm) implements BedsideTest {
    /** Between the instruction's going and the first stimulus, so that their responses stay apart. */
    private static final double SETTLING_SECONDS = 0.5;

    private static final Map<String, String> FAINT = Map.of("opacity", "0.2");
    private static final Map<String, String> FRAMED = Map.of("border", "3vmin solid #333");
    private static final Map<String, String> FRAME_LIT = Map.of("border", "3vmin solid #fff");
    private static final Map<String, String> ON_GREEN = Map.of("background", "#00b140", "color", "#000");
    private static final Map<String, String> ON_BLACK = Map.of("background", "#000", "color", "#fff");

    /** Each trial logs one of these, even if it is stopped before its first stimulus. */
    private static final Pattern OWN_EVENT = Pattern.compile("trial/centre|digits/\\d/\\d|target|nontarget");

    static boolean ranIn(List<Event> events) {
        return !ProtocolEvents.trials(events).isEmpty()
                && events.stream().map(Event::text).anyMatch(OWN_EVENT.asMatchPredicate());
    }

    @Override
    public String name() {
        return Section.wordFor(paradigm);
    }

    @Override
    public List<String> keys() {
        List<String> keys = List.of("digits", "language", "instruction", "trials", "stimuli", "sounds");
        return paradigm.visual() ? keys : keys.subList(1, keys.size());
    }

    @Override
    public Cues read(Section protocol, Path folder) {
        return TaskReader.read(paradigm, protocol, folder);
    }

    @Override
    public String resultKind() {
        return ErpAnswer.KIND;
    }

    @Override
    public Optional<Answer> analyze(RecordingSource recording, CleaningSettings settings, Progress progress) {
        return Optional.of(
                new ErpAnswer(ErpAnalysis.of(List.of(recording), EventNames.PROTOCOL, settings, progress), ""));
    }

    static Schedule schedule(Task task, long seed) {
        return new Schedule(
                task.paradigm().visual()
                        ? "Turn the screen to the patient, at about arm’s length."
                        : "The patient need not see the screen.",
                task.trials().pauseSeconds(),
                task.trials().droppedFrames(),
                task.flickerHz(),
                task.sounds(),
                rooms(task),
                Script.draw(task, seed).stream()
                        .map(trial -> round(task, trial))
                        .toList());
    }

    private static Round round(Task task, Trial trial) {
        double leadIn = task.trials().instructionSeconds();
        double seconds = task.stimuli().seconds();
        List<Cue> cues = new ArrayList<>();
        cues.add(Cue.at(-leadIn, Side.CENTRE)
                .playing(Task.INSTRUCTION)
                .showing(task.instruction(), Map.of(), leadIn - SETTLING_SECONDS));
        cues.add(Cue.at(-leadIn, trial.side()).playing(trial.target()).after(Task.INSTRUCTION));
        List<String> notes = List.of();
        if (task.paradigm().visual()) {
            String left = trial.digits().getOrDefault(Side.LEFT, "");
            String right = trial.digits().getOrDefault(Side.RIGHT, "");
            notes = List.of("digits/" + left + "/" + right);
            Map<String, String> look = task.paradigm() == Paradigm.NUMBER ? FRAMED : ON_GREEN;
            cues.add(Cue.at(-leadIn, Side.LEFT).showing(left, look, leadIn + seconds));
            cues.add(Cue.at(-leadIn, Side.RIGHT).showing(right, look, leadIn + seconds));
            // After the instruction the two sides look alike, so that only attention sets the target apart.
            Side other = trial.side() == Side.LEFT ? Side.RIGHT : Side.LEFT;
            cues.add(Cue.at(-leadIn, other).showing("", FAINT, leadIn - SETTLING_SECONDS));
        }
        trial.cues().forEach(drawn -> cues.add(stimulus(task, drawn, trial.isTarget(drawn))));
        return new Round(trial.side(), notes, leadIn, seconds, cues);
    }

    private static Cue stimulus(Task task, Trial.Cue drawn, boolean target) {
        Cue cue = Cue.at(drawn.atSeconds(), drawn.side());
        cue = target
                ? cue.logging(ProtocolEvents.TARGET, Stimulus.Kind.TARGET)
                : cue.logging(ProtocolEvents.NONTARGET, Stimulus.Kind.NONTARGET);
        double seconds = task.stimuli().durationSeconds();
        return switch (task.paradigm()) {
            case NUMBER -> cue.showing("", FRAME_LIT, seconds);
            case AUDIOVISUAL -> cue.showing("", ON_BLACK, seconds).playing(drawn.symbol());
            case ODDBALL, REST -> cue.playing(drawn.symbol());
        };
    }

    /** For every symbol, so that a protocol is taken or refused whatever the seed. */
    private static List<Room> rooms(Task task) {
        List<Room> rooms = new ArrayList<>();
        double leadIn = task.trials().instructionSeconds();
        double slot = task.stimuli().leastIntervalSeconds();
        for (String name : task.sounds().keySet()) {
            if (!name.equals(Task.INSTRUCTION)) {
                List<String> both = List.of(Task.INSTRUCTION, name);
                rooms.add(new Room("The instruction with '" + name + "'", both, leadIn, "trials.instruction_s"));
                if (task.paradigm() != Paradigm.NUMBER) {
                    rooms.add(new Room("The sound '" + name + "'", List.of(name), slot, "stimuli.interval_ms"));
                }
            }
        }
        return rooms;
    }
}
