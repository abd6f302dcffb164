package vigil.cohort.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import vigil.dsp.Progress;
import vigil.models.search.Cases;
import vigil.models.search.Choice;
import vigil.models.search.HeldOut;
import vigil.models.search.ScoreIntervals;
import vigil.models.search.Search;
import vigil.models.search.Splitting;
import vigil.stats.Permutations;

/**
 * A classifier's scores on patients that it never saw.
 *
 * @param choice what the search chooses when it is given everyone
 * @param byChance the nested balanced accuracies on shuffled labels
 */
public record Classification(Task task, Recipe recipe, HeldOut nested, Choice choice, double[] byChance) {
    public static final double ALPHA = 0.05;

    public static Classification of(Task task, Recipe recipe, Progress progress) {
        Cases cases = task.cases();
        Search search = recipe.search(cases);
        Splitting splitting = recipe.splitting(cases);
        return new Classification(
                task,
                recipe,
                HeldOut.of(cases, search, splitting),
                search.choose(cases),
                HeldOut.byChance(cases, search, splitting, recipe.permutations(), progress));
    }

    /** Empty without permutations. */
    public OptionalDouble pValue() {
        return byChance.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Permutations.pValue(nested.balancedAccuracy(), byChance));
    }

    public ScoreIntervals intervals() {
        return ScoreIntervals.of(nested, byChance);
    }

    public double chance() {
        return 1.0 / task.cases().classes();
    }

    public boolean beatsChance() {
        return pValue().orElse(1) < ALPHA && nested.balancedAccuracy() > chance();
    }

    /** Marker → in how many folds it was chosen; the most frequent first. */
    public Map<String, Integer> timesChosen() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        nested.choices().forEach(own -> task.names(own).forEach(name -> counts.merge(name, 1, Integer::sum)));
        Map<String, Integer> sorted = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEachOrdered(count -> sorted.put(count.getKey(), count.getValue()));
        return sorted;
    }

    /** The markers that the folds chose most often, as many as one fold takes. */
    public List<String> usualMarkers() {
        return timesChosen().keySet().stream().limit(choice.features().size()).toList();
    }
}
