package vigil.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.SeedOption;
import vigil.cohort.analysis.Recipe;
import vigil.cohort.rows.Groups;
import vigil.cohort.rows.Repeats;
import vigil.dsp.UnusableInputException;

/** What a classifier should learn and how, as a mixin. */
public final class ClassifierOptions {
    @Option(names = "--target", paramLabel = "COLUMN", required = true, description = "The column to predict.")
    private String target;

    @Option(
            names = {"--groups", "--classes"},
            split = ",",
            paramLabel = "CLASS",
            description = "Only these two or three classes. Of two, the second is positive.")
    private List<String> classes = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "triplet|svm|linear|fixed",
            description =
                    "Toppi's triplet search (the default); Espinosa's tuned SVM on peak and acw; that with linear kernels only; or a linear SVM on exactly --markers.")
    private Recipe.@Nullable Method method;

    @Option(names = "--preset", paramLabel = "outcome|diagnosis", description = "Use a triplet that Toppi published.")
    private Recipe.@Nullable Preset preset;

    @Mixin
    private MarkersOption markers;

    @Option(
            names = "--permutations",
            paramLabel = "N",
            defaultValue = "200",
            description = "Shuffles of the labels for the p-value (default: ${DEFAULT-VALUE}).")
    private int permutations;

    @Mixin
    private SeedOption seed;

    public Recipe recipe() {
        if (preset == null) {
            return new Recipe(
                    method == null ? Recipe.Method.TRIPLET : method, markers.patterns(), permutations, seed.value());
        } else if (method != null || !markers.patterns().isEmpty()) {
            throw new UnusableInputException(
                    "--preset fixes the markers and the method. Leave out --markers and --method.");
        }
        return new Recipe(Recipe.Method.FIXED, preset.markers(), permutations, seed.value());
    }

    public Groups.Request request(Repeats rule) {
        return new Groups.Request(target, classes, rule);
    }
}
