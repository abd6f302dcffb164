package vigil.cli.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vigil.cli.kit.Console;
import vigil.models.card.Experience;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.personal.PersonalModel;
import vigil.models.prognosis.PrognosisModel;
import vigil.models.site.SiteModel;

/** A card for the terminal. */
final class CardText {
    private CardText() {}

    /** Ends a training: the card, and how to use the files. */
    static void printTrained(ModelFile file, Path written, boolean asJson, Console console) {
        print(file, asJson, console);
        String next = file.card().atChance()
                ? "It did not beat chance, so 'vigil model install' takes it only with --allow-chance."
                : "To use it: vigil model install " + written;
        console.note("Wrote " + written + " and its card. " + next);
    }

    static void print(ModelFile file, boolean asJson, Console console) {
        methodWarning(file.card()).ifPresent(console::warn);
        if (asJson) {
            console.printJson(file.json());
            return;
        }
        ModelCard card = file.card();
        console.print(
                card.name() + " (" + card.kind() + " model, int8 TensorFlow Lite, " + file.tflite().length + " bytes)");
        if (card.simulated()) {
            console.print("TRAINED ON SIMULATED DATA");
        }
        console.print(card.summary());
        if (card.patient() != null) {
            console.print("Valid for patient " + card.patient() + " only.");
        }
        section("Inputs", List.of(card.inputs()), console);
        section("Training data", card.trainingData(), console);
        section(
                "Held-out scores",
                card.scores().stream()
                        .map(score -> score.name() + ": " + score.text())
                        .toList(),
                console);
        section("Limits", card.limits(), console);
        section("SHA-256", List.of(file.sha256()), console);
    }

    /** The shipped kinds read the signal before cleaning, and come anew with each Vigil. */
    static Optional<String> methodWarning(ModelCard card) {
        return List.of(SiteModel.KIND, PersonalModel.KIND, PrognosisModel.KIND).contains(card.kind())
                ? Experience.methodWarning(card)
                : Optional.empty();
    }

    private static void section(String heading, List<String> lines, Console console) {
        console.print("\n" + heading);
        lines.forEach(line -> console.print("  " + line));
    }
}
