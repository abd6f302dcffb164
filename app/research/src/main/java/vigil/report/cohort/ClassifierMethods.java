package vigil.report.cohort;

import java.util.List;
import java.util.stream.Collectors;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Published;
import vigil.cohort.analysis.Recipe;
import vigil.cohort.analysis.Task;
import vigil.models.search.TripletSearch;
import vigil.models.search.TunedSvm;
import vigil.report.Numbers;

/** The methods paragraph of a classification. */
final class ClassifierMethods {
    private ClassifierMethods() {}

    static String of(Classification result, Published published) {
        Task task = result.task();
        int folds = result.nested().choices().size();
        String splitting = folds == task.cases().patientCount()
                ? "leaving out one patient at a time"
                : folds + "-fold cross-validation over patients";
        String chance = result.byChance().length == 0
                ? ""
                : " The p-value is from repeating the whole procedure on " + result.byChance().length
                        + " permutations of the labels, between patients or, for a patient in several classes, within them.";
        return "The classes of " + task.groups().column() + " were "
                + task.groups().sizes() + ". " + machine(result)
                + " Classes were weighted by the inverse of their size. The nested score comes from " + splitting
                + "; scaling, filling missing values with the mean, and every choice were repeated within each training"
                + " fold. Its 95% intervals are Wilson intervals over patients" + widening(result) + "." + chance
                + " The seed was "
                + result.recipe().seed() + ". " + comparison(result.recipe().method(), published);
    }

    private static String widening(Classification result) {
        double effect = result.intervals().designEffect();
        return effect == 1
                ? ""
                : ", whose number was divided by " + Numbers.fixed(effect, 2)
                        + ", the variance of the scores on permuted labels over that of independent cases";
    }

    private static String machine(Classification result) {
        List<String> markers = result.task().markers();
        String cost = "a linear support vector machine (C = " + Numbers.brief(TripletSearch.COST) + ")";
        String tuned = "A one-against-one support vector machine on " + String.join(", ", markers) + " was tuned by "
                + TunedSvm.FOLDS + "-fold cross-validation among linear kernels (C = " + list(TunedSvm.LINEAR_COSTS)
                + ")";
        return switch (result.recipe().method()) {
            case TRIPLET ->
                "Following Toppi et al. (2024), of " + markers.size() + " markers those that differed between"
                        + " the classes were kept (unadjusted p < 0.05 in a test of means or, without normality, of ranks;"
                        + " at least 3 and at most 12), and of all their triplets the one with the best cross-validated"
                        + " balanced accuracy in " + cost + " was chosen.";
            case FIXED -> "The markers " + String.join(", ", markers) + " were given to " + cost + ".";
            case LINEAR -> tuned + ".";
            case SVM ->
                tuned + " and Gaussian kernels (C = " + list(TunedSvm.KERNEL_COSTS) + "; gamma = "
                        + list(TunedSvm.GAMMAS) + " over the number of markers), following Espinosa.";
        };
    }

    private static String comparison(Recipe.Method method, Published published) {
        return switch (method) {
            case TRIPLET ->
                "The published score is that of the best triplet when all patients take part in the choice, and is biased upwards.";
            case FIXED -> "With nothing to choose, the published score equals the nested one.";
            case SVM, LINEAR ->
                "The published score is from folds of rows whoever they belong to"
                        + (published.byRegion()
                                ? ", with a person's frontal and occipital values as separate rows."
                                : ".");
        };
    }

    private static String list(List<Double> values) {
        return values.stream().map(Numbers::brief).collect(Collectors.joining(", "));
    }
}
