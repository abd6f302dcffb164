package vigil.report.cohort;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Published;
import vigil.cohort.analysis.Recipe;
import vigil.cohort.analysis.Task;
import vigil.cohort.table.CohortTable;
import vigil.models.classify.Classifier;
import vigil.models.search.HeldOut;
import vigil.models.search.ScoreIntervals;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.stats.Confusion;

/** The results of {@code cohort classify}. */
public final class ClassificationResults {
    private final Classification result;
    private final Published published;
    private final ScoreIntervals intervals;
    private final Task task;
    private final List<String> classes;

    private ClassificationResults(Classification result, Published published) {
        this.result = result;
        this.published = published;
        intervals = result.intervals();
        task = result.task();
        classes = task.groups().levels();
    }

    public static Results of(Classification result, Published published) {
        return new ClassificationResults(result, published).results();
    }

    private Results results() {
        String target = task.groups().column();
        Map<String, String> unavailable = new LinkedHashMap<>(task.unavailable());
        if (result.pValue().isEmpty()) {
            unavailable.put("p_value", "no permutations were asked for");
        }
        ClassifierFigures figures = new ClassifierFigures(result, published);
        Results results = new Results("Classifying " + target, task.groups().cohort(), headline(), overview())
                .json("target", target)
                .json("classes", classes)
                .json("method", result.recipe().method().name().toLowerCase(Locale.ROOT))
                .json(
                        "nested",
                        json(nestedScores(), result.nested(), result.usualMarkers())
                                .put("times_chosen", result.timesChosen())
                                .map())
                .json(
                        "published",
                        json(publishedScores(), published.scores(), published.markers())
                                .map())
                .json("p_value", result.pValue().isPresent() ? result.pValue().getAsDouble() : null)
                .json("permutations", result.byChance().length)
                .json("beats_chance", result.beatsChance())
                .unavailable(unavailable)
                .csv("scores", List.of(nestedScores(), publishedScores()))
                .csv("classes", perClass(result.nested()))
                .csv("predictions", predictions())
                .data(Stream.concat(Stream.of(target), task.markers().stream()).toList())
                .section(new Section("Nested score").figures(figures.ofNested()).table(perClassTable()))
                .section(figures.ofMarkers())
                .method(ClassifierMethods.of(result, published));
        if (result.byChance().length < ScoreIntervals.FEWEST_SHUFFLES) {
            results.warn("With under " + ScoreIntervals.FEWEST_SHUFFLES
                    + " permutations nothing can beat chance, and the intervals may be too narrow.");
        }
        return published.triplets().isEmpty() ? results : results.csv("triplets", triplets());
    }

    private String headline() {
        HeldOut nested = result.nested();
        String verdict = result.pValue().isEmpty()
                ? "It was not tested against chance."
                : (result.beatsChance() ? "That beats chance (" : "That does not beat chance (") + "permutation "
                        + Values.p(result.pValue().getAsDouble()) + ").";
        return task.groups().sizes() + ". On patients that it never saw, the classifier's balanced accuracy is "
                + Numbers.fixed(nested.balancedAccuracy(), 2) + " (95% interval "
                + Numbers.range(intervals.balancedAccuracy()) + "; chance is " + Numbers.fixed(result.chance(), 2)
                + "). "
                + verdict
                + " Quote the nested score"
                + (result.recipe().method() == Recipe.Method.FIXED
                        ? ", which holds only if the markers were chosen without these patients."
                        : ": the published way tends to flatter, and is shown only for comparison with the papers.");
    }

    private Table overview() {
        HeldOut nested = result.nested();
        HeldOut other = published.scores();
        return new Table("Scoring", "Balanced accuracy", "Accuracy", "AUC", "Markers")
                .row(
                        "nested",
                        Values.text(nested.balancedAccuracy(), intervals.balancedAccuracy()),
                        Values.text(nested.confusion().accuracy(), intervals.accuracy()),
                        Values.text(nested.auc(), intervals.auc()),
                        (published.triplets().isEmpty() ? "" : "most often ") + brief(result.usualMarkers()))
                .row(
                        "published",
                        Values.text(other.balancedAccuracy(), null),
                        Values.text(other.confusion().accuracy(), null),
                        Values.text(other.auc(), null),
                        brief(published.markers()));
    }

    private static String brief(List<String> markers) {
        return markers.size() <= 4 ? String.join(", ", markers) : "all " + markers.size();
    }

    private Values nestedScores() {
        HeldOut nested = result.nested();
        return new Values()
                .put("scoring", "nested")
                .put("accuracy", nested.confusion().accuracy(), intervals.accuracy())
                .put("balanced_accuracy", nested.balancedAccuracy(), intervals.balancedAccuracy())
                .put("auc", nested.auc(), intervals.auc())
                .put("p_value", result.pValue());
    }

    /** Without intervals, which would lend it a trust that it has not earned. */
    private Values publishedScores() {
        return plainScores(new Values().put("scoring", "published"), published.scores());
    }

    private static Values plainScores(Values row, HeldOut scored) {
        return row.put("accuracy", scored.confusion().accuracy())
                .put("balanced_accuracy", scored.balancedAccuracy())
                .put("auc", scored.auc());
    }

    private Values json(Values scores, HeldOut scored, List<String> markers) {
        return scores.put("features", markers)
                .put("confusion", scored.confusion().counts())
                .put("classes", Values.maps(perClass(scored)));
    }

    private List<Values> perClass(HeldOut scored) {
        Confusion confusion = scored.confusion();
        List<Values> rows = new ArrayList<>();
        for (int label = 0; label < classes.size(); label++) {
            Values row = new Values()
                    .put("class", classes.get(label))
                    .put("n", confusion.cases(label))
                    .put("precision", confusion.precision(label))
                    .put("recall", confusion.recall(label))
                    .put("f1", confusion.f1(label))
                    .put("auc", scored.auc(label));
            for (int predicted = 0; predicted < classes.size(); predicted++) {
                row.put("predicted_" + classes.get(predicted), confusion.count(label, predicted));
            }
            rows.add(row);
        }
        return rows;
    }

    private Table perClassTable() {
        Confusion confusion = result.nested().confusion();
        Table table = new Table("Class", "n", "Precision", "Recall", "F1", "AUC against the rest");
        for (int label = 0; label < classes.size(); label++) {
            table.row(
                    classes.get(label),
                    Integer.toString(confusion.cases(label)),
                    Numbers.fixed(confusion.precision(label).orElse(Double.NaN), 2),
                    Numbers.fixed(confusion.recall(label).orElse(Double.NaN), 2),
                    Numbers.fixed(confusion.f1(label).orElse(Double.NaN), 2),
                    Numbers.fixed(result.nested().auc(label), 2));
        }
        return table;
    }

    private List<Values> predictions() {
        CohortTable who = task.groups().cohort().table().only(List.of());
        List<Values> rows = new ArrayList<>();
        for (int row = 0; row < who.size(); row++) {
            double[] scores = result.nested().scores()[row];
            Values values = new Values(who.row(row))
                    .put("class", classes.get(task.cases().labels()[row]))
                    .put("predicted", classes.get(Classifier.winner(scores)));
            for (int label = 0; label < scores.length; label++) {
                values.put("score_" + classes.get(label), scores[label]);
            }
            rows.add(values);
        }
        return rows;
    }

    private List<Values> triplets() {
        return published.triplets().stream()
                .map(scored -> {
                    List<String> names = task.names(scored.choices().get(0));
                    return plainScores(
                            new Values()
                                    .put("first", names.get(0))
                                    .put("second", names.get(1))
                                    .put("third", names.get(2)),
                            scored);
                })
                .toList();
    }
}
