package vigil.models.patterns;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import vigil.dsp.Parallel;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.patterns.PatternScreen;
import vigil.dsp.markers.patterns.PatternsFamily;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.dsp.montage.Montage;
import vigil.models.Network;
import vigil.models.card.ModelFile;
import vigil.tflite.TfLiteException;

/** The learnt screen behind the family {@code patterns}. Internal. */
public final class PatternModel implements PatternScreen {
    public static final String KIND = PatternsFamily.NAME;

    private final Network network;
    private final Scaling scaling;

    public PatternModel(ModelFile file) {
        network = new Network(file, Page.FEATURES, Pattern.values().length);
        scaling = Scaling.from(file.card().fields());
    }

    public Network network() {
        return network;
    }

    @Override
    public Found find(Uncleaned signal) throws NotComputableException {
        return found(verdicts(signal), signal);
    }

    /**
     * Gives the screen for the part of one running recording that starts so many seconds into it. Those parts overlap,
     * so it remembers the pages that it has judged.
     */
    public DoubleFunction<PatternScreen> following() {
        ConcurrentNavigableMap<Long, Optional<Verdict>> judged = new ConcurrentSkipListMap<>();
        return startSeconds -> signal -> {
            long first = Math.round(startSeconds * Uncleaned.RATE_HZ);
            judged.headMap(first).clear();
            return found(
                    verdicts(
                            signal,
                            start -> judged.computeIfAbsent(first + start, unseen -> judge(signal, start))
                                    .map(page -> page.startingAt((double) start / Uncleaned.RATE_HZ))),
                    signal);
        };
    }

    List<Verdict> verdicts(Uncleaned signal) throws NotComputableException {
        return verdicts(signal, start -> judge(signal, start));
    }

    private Optional<Verdict> judge(Uncleaned signal, int start) {
        return Page.at(signal, start).map(page -> Verdict.of(page, features -> network.run(scaling.apply(features))));
    }

    /** The function judges the page that starts at a sample. */
    private static List<Verdict> verdicts(Uncleaned signal, IntFunction<Optional<Verdict>> pageFrom)
            throws NotComputableException {
        if (signal.montage().layout() == Montage.Layout.AS_RECORDED) {
            throw new NotComputableException("It needs " + Montage.FEWEST_PAIRS
                    + " bipolar pairs behind the forehead, from electrodes with known sites.");
        }
        List<Integer> starts = Page.starts(signal);
        try {
            List<Verdict> verdicts = Parallel.map(starts.size(), i -> pageFrom.apply(starts.get(i))).stream()
                    .flatMap(Optional::stream)
                    .toList();
            if (verdicts.isEmpty()) {
                throw new NotComputableException("No 10 s are whole on enough electrodes.");
            }
            return verdicts;
        } catch (TfLiteException | UnusableInputException e) {
            throw new NotComputableException(String.valueOf(e.getMessage()));
        }
    }

    private static Found found(List<Verdict> pages, Uncleaned signal) {
        double typical = Robust.medianOf(pages, Verdict::evidence);
        return new Found(Listing.stretches(pages, signal.seconds()), 1 / (1 + StrictMath.exp(-typical)));
    }
}
