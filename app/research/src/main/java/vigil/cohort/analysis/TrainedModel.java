package vigil.cohort.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Groups;
import vigil.cohort.rows.Methods;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.rows.SettingsText;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Names;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.catalog.Families;
import vigil.models.card.ModelFile;
import vigil.models.library.ModelLibrary;
import vigil.models.site.Conditions;
import vigil.models.site.SiteModel;
import vigil.models.site.SiteTraining;
import vigil.report.Numbers;

/** A cohort's classifier as a model that units can run, with what its maker should know. */
public record TrainedModel(ModelFile file, List<String> warnings) {
    /** With fewer, no p-value can fall below 0.05. */
    private static final int FEWEST_PERMUTATIONS = 20;

    /**
     * Scores the recipe on held-out patients, then fits it on everyone.
     *
     * @param assumed how the markers were made, if the table does not say
     */
    public static TrainedModel of(
            String name,
            Cohort all,
            Groups.Request request,
            Recipe asked,
            CleaningSettings assumed,
            Progress progress) {
        ModelLibrary.requireFreeName(name, SiteModel.KIND);
        Recipe recipe = forUnits(asked, all.table());
        Task task = Task.of(all, request, recipe);
        Cohort cohort = task.groups().cohort();
        List<String> warnings = new ArrayList<>(cohort.warnings());
        Conditions conditions = conditions(cohort.table(), assumed, warnings);
        int method = method(all.having(request.column()).table());
        Classification result = Classification.of(task, recipe, progress);
        List<String> foreign = task.names(result.choice()).stream()
                .filter(marker -> Families.define(marker).isEmpty())
                .toList();
        if (!foreign.isEmpty()) {
            warnings.add("Vigil does not compute " + Names.some(foreign)
                    + " from a recording, so this model will always abstain.");
        }
        SiteTraining training = new SiteTraining(
                name,
                task.groups().column(),
                task.groups().levels(),
                task.markers(),
                conditions,
                provenance(result),
                cohort.table().isSimulated());
        SiteTraining.Evidence evidence = new SiteTraining.Evidence(
                result.nested(), result.intervals(), result.pValue().orElseThrow(), result.beatsChance());
        ModelFile file = training.train(result.choice(), evidence, recipe.seed());
        return new TrainedModel(ReviewFlags.experience(cohort.table(), method).addTo(file), warnings);
    }

    private static int method(CohortTable table) {
        List<Integer> methods = Methods.of(table);
        if (methods.size() > 1) {
            throw new UnusableInputException("A model cannot learn from markers of different methods. Make the table"
                    + " again, or choose with --where " + CohortTable.METHOD + "=" + methods.get(methods.size() - 1)
                    + ".");
        }
        return methods.get(0);
    }

    /** Settled before any scoring, so that the card's scores are those of the model: a linear machine, on families' markers. */
    private static Recipe forUnits(Recipe asked, CohortTable table) {
        if (asked.permutations() < FEWEST_PERMUTATIONS) {
            throw new UnusableInputException("A model must be tested against chance, which takes at least "
                    + FEWEST_PERMUTATIONS + " --permutations.");
        } else if (asked.method().isTuned()) {
            return new Recipe(Recipe.Method.LINEAR, asked.markers(), asked.permutations(), asked.seed());
        }
        List<String> families = Families.names().stream()
                .filter(family -> table.names().stream().anyMatch(name -> name.startsWith(family + ".")))
                .toList();
        return new Recipe(
                asked.method(),
                asked.markers().isEmpty() ? families : asked.markers(),
                asked.permutations(),
                asked.seed());
    }

    private static Conditions conditions(CohortTable table, CleaningSettings assumed, List<String> warnings) {
        List<Optional<CleaningSettings>> stated = table.levels(CohortTable.SETTINGS).stream()
                .map(SettingsText::parse)
                .distinct()
                .toList();
        if (stated.size() > 1) {
            throw new UnusableInputException("A model cannot learn from markers that were made with different settings."
                    + " Choose one with --where settings=..., or make the table again.");
        }
        Optional<CleaningSettings> known =
                stated.stream().flatMap(Optional::stream).findFirst();
        if (known.isEmpty()) {
            warnings.add("The table does not say how its markers were made, so the model expects "
                    + SettingsText.of(assumed) + ". If that is wrong, train it again with --clean or --reject-uv.");
        }
        List<String> references = table.levels(CohortTable.REFERENCE);
        return Conditions.of(known.orElse(assumed), references.size() == 1 ? references.get(0) : null);
    }

    private static List<String> provenance(Classification result) {
        Groups groups = result.task().groups();
        String machine = result.recipe().method() == Recipe.Method.TRIPLET
                ? "A linear SVM on the best triplet of "
                        + result.task().markers().size() + " markers"
                : "A linear SVM";
        return Stream.concat(
                        groups.cohort().steps().stream(),
                        Stream.of(machine + ", fitted on "
                                + Numbers.count(groups.cohort().table().patientCount(), "patient") + ": "
                                + groups.sizes() + "."))
                .toList();
    }
}
