package vigil.cohort.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vigil.models.search.Cases;
import vigil.models.search.HeldOut;
import vigil.models.search.TripletSearch;
import vigil.stats.Sample;

/**
 * The score that the papers' procedures give, for comparison only: they let the scored patients into the choice of
 * markers (Toppi), or into the training rows (Espinosa).
 *
 * @param triplets every triplet's score, the best first; empty for other methods
 * @param byRegion whether a person's frontal and occipital values became separate rows
 */
public record Published(HeldOut scores, List<String> markers, List<HeldOut> triplets, boolean byRegion) {
    private static final String FRONTAL = ".frontal.";
    private static final String OCCIPITAL = ".occipital.";

    public static Published of(Classification result) {
        Task task = result.task();
        Recipe recipe = result.recipe();
        if (recipe.method().isTuned()) {
            return overRows(task, recipe);
        } else if (recipe.method() == Recipe.Method.FIXED) {
            return new Published(result.nested(), task.markers(), List.of(), false);
        }
        List<HeldOut> triplets = new TripletSearch(recipe.splitting(task.cases())).ranking(task.cases());
        return new Published(
                triplets.get(0), task.names(triplets.get(0).choices().get(0)), triplets, false);
    }

    private static Published overRows(Task task, Recipe recipe) {
        List<String> frontal =
                task.markers().stream().filter(name -> name.contains(FRONTAL)).toList();
        List<String> occipital =
                frontal.stream().map(name -> name.replace(FRONTAL, OCCIPITAL)).toList();
        boolean byRegion =
                2 * frontal.size() == task.markers().size() && task.markers().containsAll(occipital);
        List<double[]> rows = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (List<String> region : byRegion ? List.of(frontal, occipital) : List.of(task.markers())) {
            int[] features = region.stream().mapToInt(task.markers()::indexOf).toArray();
            Arrays.stream(task.cases().rows()).forEach(row -> rows.add(Sample.pick(row, features)));
            Arrays.stream(task.cases().labels()).forEach(labels::add);
        }
        Cases strangers = new Cases(
                rows.toArray(double[][]::new),
                labels.stream().mapToInt(Integer::intValue).toArray(),
                IntStream.range(0, rows.size()).toArray());
        return new Published(
                HeldOut.of(strangers, recipe.search(strangers), recipe.splitting(strangers)),
                task.markers(),
                List.of(),
                byRegion);
    }
}
