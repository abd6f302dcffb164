package vigil.cli.cohort;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import vigil.cohort.analysis.Classification;
import vigil.cohort.analysis.Published;
import vigil.cohort.analysis.Recipe;
import vigil.cohort.analysis.Task;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.ClassificationResults;
import vigil.report.cohort.Results;

/** Scores a classifier on patients that it never saw. */
@Command(
        name = "classify",
        description = {
            "Find out how well markers predict two or three classes in patients that the classifier never saw.",
            "Quote the nested score. The published way stands beside it, and scores well even on noise."
        },
        footer = {
            "",
            "Examples:",
            "  vigil cohort classify --target outcome",
            "  vigil cohort classify --target state --groups UWS,MCS --preset diagnosis",
            "  vigil cohort classify --table cohort.csv --target state --method svm --markers peak"
        })
final class ClassifyCommand extends AnalysisCommand {
    @Mixin
    private ClassifierOptions classifier;

    @Override
    Results analyse(Cohort cohort, Repeats rule) {
        Recipe recipe = classifier.recipe();
        Task task = Task.of(cohort, classifier.request(rule), recipe);
        Classification result = showing("Permutations", progress -> Classification.of(task, recipe, progress));
        return ClassificationResults.of(result, Published.of(result));
    }
}
