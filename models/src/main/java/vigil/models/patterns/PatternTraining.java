package vigil.models.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.montage.Sites;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.patterns.Clip.Group;
import vigil.models.patterns.Lessons.Lesson;

/** Scores the recipe on held-out people and studies, then trains it on everyone and writes the card. Internal. */
public final class PatternTraining {
    /** The number of examples that the shipped model learnt from. */
    public static final int EXAMPLES = 20_000;

    private static final int FOLDS = 5;
    private static final List<String> LIMITS = List.of(
            "It points to stretches for a neurophysiologist to read. It misses patterns, so an empty list rules nothing out.",
            "It learnt from short clips that were chosen as teaching examples in critical care. It is not validated in disorders of consciousness, in children, in sleep, or on hours of EEG.",
            "The kind, side and rate of a stretch are less sure than that it is listed.",
            "Chewing, patting, a ventilator or fast, even blinking can be listed too.",
            "Its features and its threshold were chosen while looking at these same clips, so its scores may be a little high.");

    private final List<Clip> clips;
    private final List<Lesson> lessons;
    private final List<String> credits;
    private final long seed;
    private final Runnable afterStep;

    private PatternTraining(List<Clip> clips, List<String> credits, int examples, long seed, Progress progress) {
        this.clips = clips;
        this.credits = credits;
        this.seed = seed;
        int steps = 2 + FOLDS + (int) clips.stream().map(Clip::study).distinct().count();
        progress.update(0, steps);
        afterStep = progress.counter(steps);
        lessons = new Lessons(clips).draw(examples, seed);
        afterStep.run();
    }

    /** The credits go onto the card, one for each study. */
    public static ModelFile train(List<Clip> clips, List<String> credits, int examples, long seed, Progress progress) {
        for (Group group : Group.values()) {
            Stream<String> people =
                    clips.stream().filter(clip -> clip.group() == group).map(Clip::person);
            if (people.distinct().count() < 2) {
                throw new UnusableInputException(
                        "Training needs healthy people, and patients with a pattern, with a slow"
                                + " background and with neither: at least two of each.");
            }
        }
        return new PatternTraining(clips, credits, examples, seed, progress).train();
    }

    private ModelFile train() {
        Map<String, Integer> folds = folds();
        List<Score> scores =
                new ArrayList<>(holdOut(clip -> String.valueOf(folds.get(clip.person())), "person held out"));
        scores.addAll(holdOut(Clip::study, "whole study held out"));
        return fit(clip -> true, scores);
    }

    /** People are dealt out in turn, so each fold holds some of each group. */
    private Map<String, Integer> folds() {
        Map<String, Integer> folds = new HashMap<>();
        clips.stream()
                .sorted(Comparator.comparing(Clip::group).thenComparing(Clip::person))
                .forEachOrdered(clip -> folds.putIfAbsent(clip.person(), folds.size() % FOLDS));
        return folds;
    }

    private List<Score> holdOut(Function<Clip, String> partOf, String split) {
        List<HeldOut> montages = List.of(new HeldOut(Sites.TEN_TWENTY), new HeldOut(Clip.EIGHT_SITES));
        for (String part : clips.stream().map(partOf).distinct().toList()) {
            Predicate<Clip> tested = clip -> partOf.apply(clip).equals(part);
            PatternModel model = new PatternModel(fit(tested.negate(), List.of()));
            clips.stream().filter(tested).forEach(clip -> montages.forEach(answers -> answers.add(model, clip)));
            model.network().close();
            afterStep.run();
        }
        return montages.stream()
                .flatMap(answers -> answers.scores(split).stream())
                .toList();
    }

    private ModelFile fit(Predicate<Clip> allowed, List<Score> scores) {
        Fit fit = Fit.of(
                lessons.stream()
                        .filter(lesson -> lesson.sources().stream().allMatch(allowed))
                        .toList(),
                seed);
        Map<String, Object> settings = new HashMap<>(fit.scaling().settings());
        settings.put("seed", seed);
        ModelCard card = new ModelCard(
                PatternModel.KIND,
                PatternModel.KIND,
                "Lists stretches that resemble periodic discharges, rhythmic delta, or fast or evolving rhythms.",
                "10 s or more of uncleaned EEG that gives four bipolar pairs behind the forehead. The network takes "
                        + Page.FEATURES + " features of each pair in each 10 s window.",
                Stream.concat(
                                credits.stream(),
                                Stream.of(
                                        "Each example was disguised by simulated artefacts, and some by a simulated pattern. No simulated signal was scored."))
                        .toList(),
                scores,
                LIMITS,
                false,
                null,
                settings);
        return new ModelFile(card, fit.tflite());
    }
}
