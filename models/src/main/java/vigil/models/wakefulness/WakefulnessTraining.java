package vigil.models.wakefulness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.models.card.Bounds;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.wakefulness.TrainingSet.Window;

/** Scores the recipe on held-out people, then trains it on everyone and writes the card. */
public final class WakefulnessTraining {
    private static final int FOLDS = 5;
    private static final List<String> LIMITS = List.of(
            "It learnt from anaesthesia and from healthy people, and is not validated in disorders of consciousness.",
            "It measures a likeness of spectra, not awareness. Its labels in operations are a depth monitor's index.",
            "Forehead muscle activity raises it; muscle relaxants, sedation and a strong frontal alpha rhythm lower it.",
            "Noise with the 1/f spectrum of EEG passes its input checks, and looks awake.");

    private WakefulnessTraining() {}

    /** The credits go onto the card, one for each data set. */
    public static ModelFile train(TrainingSet set, List<String> credits, long seed, Progress progress) {
        List<Window> all = set.windows();
        List<String> collections = all.stream()
                .filter(window -> !window.fromOperation())
                .map(Window::collection)
                .distinct()
                .toList();
        requireEnough(all, collections);
        Runnable afterFit = progress.counter(FOLDS + collections.size() + 1);
        HeldOut byPerson = new HeldOut();
        Map<String, Integer> folds = folds(all);
        for (int i = 0; i < FOLDS; i++) {
            Integer fold = i;
            holdOut(all, window -> fold.equals(folds.get(window.person())), byPerson, seed);
            afterFit.run();
        }
        HeldOut byCollection = new HeldOut();
        for (String collection : collections) {
            holdOut(all, window -> window.collection().equals(collection), byCollection, seed);
            afterFit.run();
        }
        List<Score> scores = new ArrayList<>(byPerson.onOperations(all, seed));
        scores.add(byPerson.awakePeople("Healthy awake people above 0.5", all));
        scores.add(byCollection.awakePeople("The same with their whole data set held out", all));
        Fit fit = Fit.of(all.stream().filter(Window::usable).toList(), seed);
        return new ModelFile(card(credits, scores, fit.envelope(), seed), fit.tflite());
    }

    private static void holdOut(List<Window> all, Predicate<Window> tested, HeldOut answers, long seed) {
        Fit fit = Fit.of(
                all.stream().filter(tested.negate()).filter(Window::usable).toList(), seed);
        answers.add(fit, all.stream().filter(tested).toList());
    }

    /** People are dealt out in turn, so each fold holds some of each collection. */
    private static Map<String, Integer> folds(List<Window> all) {
        Map<String, Integer> folds = new HashMap<>();
        all.stream()
                .map(Window::person)
                .distinct()
                .sorted()
                .forEachOrdered(person -> folds.put(person, folds.size() % FOLDS));
        return folds;
    }

    private static void requireEnough(List<Window> all, List<String> collections) {
        for (int i = 0; i < 2; i++) {
            int label = i;
            long people = all.stream()
                    .filter(window -> window.usable() && window.fromOperation() && window.label() == label)
                    .map(Window::person)
                    .distinct()
                    .count();
            if (people < FOLDS || collections.isEmpty()) {
                throw new UnusableInputException("Training needs healthy awake people, and " + FOLDS + " operations or"
                        + " more with usable EEG both at an index of 80 or more and between 20 and 60.");
            }
        }
    }

    private static ModelCard card(List<String> credits, List<Score> scores, Bounds envelope, long seed) {
        Map<String, Object> settings = new HashMap<>(envelope.settings("feature"));
        settings.put("seed", seed);
        return new ModelCard(
                WakefulnessModel.KIND,
                WakefulnessModel.KIND,
                "How much the forehead EEG resembles that of an awake person (1) rather than an anaesthetised one (0).",
                "30 s or more of Fpz, else Fp1 and Fp2, at 125 Hz or above. The network takes the relative power of "
                        + Features.COUNT + " bands from 1 to 28 Hz in each 40 s window.",
                credits,
                scores,
                LIMITS,
                false,
                null,
                settings);
    }
}
