package vigil.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.erp.ProtocolEvents.Side;
import vigil.protocol.Trial.Cue;

/** Draws a task's trials. */
public final class Script {
    /** The oddball's non-targets before each target, since a P300 shrinks when targets follow closely. */
    static final int SPACING = 2;

    private final Task task;
    private final Random random;

    private Script(Task task, long seed) {
        this.task = task;
        random = new Random(new SplittableRandom(seed).nextLong()); // Random starts alike for neighbouring seeds
    }

    public static List<Trial> draw(Task task, long seed) {
        Script script = new Script(task, seed);
        List<Trial> trials = new ArrayList<>();
        // In pairs, so that the target's side is balanced also in a run that is stopped early.
        while (trials.size() < task.trials().count()) {
            for (Side side : script.bothSides()) {
                trials.add(task.paradigm().visual() ? script.digitTrial(side) : script.oddballTrial());
            }
        }
        return List.copyOf(trials.subList(0, task.trials().count()));
    }

    private Trial digitTrial(Side targetSide) {
        List<Integer> pool = shuffled(task.digits());
        String left = pool.get(0).toString();
        String right = pool.get(1).toString();
        List<Side> pair = bothSides();
        List<Side> inTurn = IntStream.range(0, task.stimuli().count())
                .mapToObj(slot -> pair.get(slot % 2))
                .toList();
        List<Cue> cues = new ArrayList<>();
        for (Side side : task.stimuli().alternating() ? inTurn : shuffled(inTurn)) {
            cues.add(cue(cues.size(), side, side == Side.LEFT ? left : right));
        }
        Map<Side, String> digits = Map.of(Side.LEFT, left, Side.RIGHT, right);
        return new Trial(targetSide, targetSide == Side.LEFT ? left : right, digits, List.copyOf(cues));
    }

    private Trial oddballTrial() {
        int targets = task.stimuli().targets();
        List<String> spacedTarget = new ArrayList<>(Collections.nCopies(SPACING, ProtocolEvents.NONTARGET));
        spacedTarget.add(ProtocolEvents.TARGET);
        List<List<String>> groups = new ArrayList<>(Collections.nCopies(targets, spacedTarget));
        int spare = task.stimuli().count() - targets * spacedTarget.size();
        groups.addAll(Collections.nCopies(spare, List.of(ProtocolEvents.NONTARGET)));
        List<Cue> cues = new ArrayList<>();
        shuffled(groups).stream()
                .flatMap(List::stream)
                .forEachOrdered(symbol -> cues.add(cue(cues.size(), Side.CENTRE, symbol)));
        return new Trial(Side.CENTRE, ProtocolEvents.TARGET, Map.of(), List.copyOf(cues));
    }

    private Cue cue(int slot, Side side, String symbol) {
        Task.Stimuli stimuli = task.stimuli();
        return new Cue(slot * stimuli.intervalSeconds() + random.nextDouble() * stimuli.jitterSeconds(), side, symbol);
    }

    private List<Side> bothSides() {
        return shuffled(List.of(Side.LEFT, Side.RIGHT));
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
