package vigil.cli.prognosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.SeedOption;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.Band;
import vigil.models.prognosis.compare.Design;
import vigil.models.prognosis.compare.Method;

/** What a prognosis study compares, as a mixin. */
final class DesignOptions {
    @Option(
            names = "--bands",
            split = ",",
            paramLabel = "BAND",
            description = "Resting bands; the first leads (default: delta,theta,alpha,beta,gamma).")
    private List<String> bands = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "METHOD",
            description = "Classifiers; the first leads (default: sccnn,lda,knn,svm,mlp,cnn,cnn+bn).")
    private List<String> methods = new ArrayList<>();

    @Option(names = "--folds", paramLabel = "N", description = "Folds of patients (default: ${DEFAULT-VALUE}).")
    private int folds = Design.PUBLISHED.folds();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "A network's training passes (default: ${DEFAULT-VALUE}).")
    private int passes = Design.PUBLISHED.passes();

    @Mixin
    private SeedOption seed;

    Design value() {
        return new Design(
                chosen("--bands", bands, Design.PUBLISHED.bands(), Band::label),
                chosen("--methods", methods, Design.PUBLISHED.methods(), Method::label),
                folds,
                passes,
                seed.value());
    }

    private static <T> List<T> chosen(String option, List<String> typed, List<T> all, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        all.forEach(one -> byName.put(name.apply(one).toLowerCase(Locale.ROOT), one));
        List<T> chosen = new ArrayList<>();
        for (String word : typed) {
            T found = byName.get(word.strip().toLowerCase(Locale.ROOT));
            if (found == null) {
                throw new UnusableInputException(
                        option + " takes " + String.join(", ", byName.keySet()) + ", not '" + word + "'.");
            }
            chosen.add(found);
        }
        return chosen.isEmpty() ? all : chosen;
    }
}
