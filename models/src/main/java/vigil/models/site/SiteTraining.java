package vigil.models.site;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.AnalysisMethod;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.card.Score;
import vigil.models.search.Cases;
import vigil.models.search.Choice;
import vigil.models.search.HeldOut;
import vigil.models.search.ScoreIntervals;

/**
 * Makes a model of a cohort's classifier. The scores on its card are the nested ones: those of the procedure that chose
 * it, on patients that the procedure did not see.
 *
 * @param markers the names of the cases' features
 * @param provenance sentences on the cohort. Cards travel, so they name no patient.
 */
public record SiteTraining(
        String name,
        String target,
        List<String> classes,
        List<String> markers,
        Conditions conditions,
        List<String> provenance,
        boolean simulated) {
    /** How the classifier fared: its held-out scores, and their test against shuffled labels. */
    public record Evidence(HeldOut nested, ScoreIntervals intervals, double pValue, boolean beatsChance) {}

    /** Fits the choice, which must be linear, on all cases. */
    public ModelFile train(Choice choice, Evidence evidence, long seed) {
        Cases cases = evidence.nested().cases();
        List<Input> inputs = choice.features().stream()
                .map(feature -> Input.of(
                        markers.get(feature),
                        Arrays.stream(cases.rows())
                                .mapToDouble(row -> row[feature])
                                .toArray()))
                .toList();
        Export export = Export.of(choice.select(cases.rows()), cases.labels(), choice.cost(), inputs);
        Map<String, Object> settings = new HashMap<>(Map.of(
                "target", target,
                "classes", classes,
                "markers", inputs.stream().map(Input::json).toList(),
                "patients", cases.patientCount(),
                "cost", choice.cost(),
                "output_offset", export.offset(),
                "int8_agreement", export.agreement(),
                "sharpness", Sharpness.of(evidence.nested(), seed).json(),
                "beats_chance", evidence.beatsChance(),
                "seed", seed));
        conditions.addTo(settings);
        settings.put(AnalysisMethod.KEY, AnalysisMethod.CURRENT);
        ModelCard card = new ModelCard(
                name,
                SiteModel.KIND,
                summary(evidence),
                describe(inputs),
                Stream.concat(provenance.stream(), Stream.of(agreement(export))).toList(),
                scores(evidence),
                limits(evidence),
                simulated,
                null,
                settings);
        return new ModelFile(card, export.tflite());
    }

    private String summary(Evidence evidence) {
        return (evidence.beatsChance() ? "" : "DID NOT BEAT CHANCE. ") + "Predicts " + target + " ("
                + String.join(" or ", classes) + ")"
                + (classes.size() == 2 ? "; the probability is that of " + classes.get(1) : "") + ".";
    }

    private String describe(List<Input> inputs) {
        return inputs.stream()
                        .map(input -> input.marker() + " (" + input.range() + ")")
                        .collect(Collectors.joining(", "))
                + ", made with " + conditions.options()
                + (conditions.reference() == null
                        ? "."
                        : " from recordings referenced to " + conditions.reference() + ".");
    }

    private static String agreement(Export export) {
        return "The int8 network decides as the float model does on " + Input.brief(100 * export.agreement())
                + "% of these rows.";
    }

    private static List<Score> scores(Evidence evidence) {
        HeldOut nested = evidence.nested();
        return List.of(
                balancedAccuracy(evidence),
                Score.of(
                        "Nested accuracy",
                        nested.confusion().accuracy(),
                        evidence.intervals().accuracy()),
                Score.of("Nested AUC", nested.auc(), evidence.intervals().auc()),
                Score.of("Permutation p-value", evidence.pValue()));
    }

    private static Score balancedAccuracy(Evidence evidence) {
        return Score.of(
                "Nested balanced accuracy",
                evidence.nested().balancedAccuracy(),
                evidence.intervals().balancedAccuracy());
    }

    private List<String> limits(Evidence evidence) {
        String record =
                "On " + evidence.nested().cases().patientCount() + " held-out patients its balanced accuracy was "
                        + balancedAccuracy(evidence).text() + ", where chance is "
                        + Input.brief(1.0 / classes.size()) + ".";
        return List.of(
                evidence.beatsChance() ? record : "It did not beat chance, so its answers mean nothing. " + record,
                "It was tested only within its own cohort. It must not guide a patient's care.",
                "Its probabilities take the classes as equally common. Their 95% intervals cover only the doubt in turning a score into a probability.",
                "On a patient that it was trained on, it looks better than it is.",
                "It abstains when a marker is missing, the settings differ, or a marker lies beyond its training range by over half that range.");
    }
}
