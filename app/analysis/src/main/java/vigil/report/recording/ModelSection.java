package vigil.report.recording;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vigil.analysis.Analysis;
import vigil.analysis.Findings;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.patterns.PatternModel;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;
import vigil.report.Tone;

/** Each model's output. It never stands without the limits on its card. */
final class ModelSection {
    private static final String SIMULATED = "It learnt from simulated data, so it says nothing about a patient.";

    private ModelSection() {}

    static Section of(Analysis analysis) {
        Section section = new Section("Models");
        for (ModelFile model : analysis.models()) {
            ModelCard card = model.card();
            section.heading(card.name());
            if (isScreen(card)) {
                section.text(card.summary());
            } else {
                section.note(Tone.FINDING, output(card, analysis), card.summary());
            }
            if (card.simulated()) {
                section.note(Tone.CAUTION, SIMULATED);
            }
            section.bullets(card.limits()).folded(card(model));
        }
        List<String> ran =
                analysis.models().stream().map(model -> model.card().name()).toList();
        analysis.shown().byFamily().forEach((name, result) -> {
            if (!ran.contains(name) && !Families.names().contains(name)) {
                section.heading(name)
                        .note(
                                Tone.CAUTION,
                                "It did not run.",
                                String.join(" ", result.unavailable().values()));
            }
        });
        return section;
    }

    /** Its output is the list for review. A number beside that could only be taken for an all-clear. */
    static boolean isScreen(ModelCard card) {
        return card.kind().equals(PatternModel.KIND);
    }

    /** For the summary: the output, what it means, and the weightiest limit. */
    static String sentence(ModelCard card, Analysis analysis) {
        if (values(card, analysis.findings()).isEmpty()) {
            return output(card, analysis);
        }
        String limit = card.simulated()
                ? SIMULATED
                : card.limits().stream().findFirst().orElse("");
        return output(card, analysis) + " " + card.summary() + " " + limit;
    }

    private static String output(ModelCard card, Analysis analysis) {
        String values = values(card, analysis.findings());
        if (values.isEmpty()) {
            String reason = analysis.findings().unavailable().getOrDefault(card.name(), "Too few windows gave one.");
            return "No answer. " + reason;
        }
        return Character.toUpperCase(values.charAt(0)) + values.substring(1) + "."
                + analysis.windowsWithout(card.name())
                        .map(which -> " That leaves out " + which)
                        .orElse("");
    }

    private static String values(ModelCard card, Findings findings) {
        String prefix = card.name() + ".";
        Map<String, MarkerValue> markers = findings.markers();
        return markers.entrySet().stream()
                .filter(marker -> marker.getKey().startsWith(prefix))
                .filter(marker -> !marker.getKey().matches(".*\\.probability_(low|high)"))
                .map(marker -> marker.getKey().substring(prefix.length()).replaceAll("[._]", " ") + " "
                        + text(marker.getValue()) + interval(marker.getKey(), markers))
                .collect(Collectors.joining(", "));
    }

    private static String interval(String name, Map<String, MarkerValue> markers) {
        MarkerValue low = markers.get(name + "_low");
        MarkerValue high = markers.get(name + "_high");
        return low == null || high == null ? "" : " (95% interval " + text(low) + " to " + text(high) + ")";
    }

    private static String text(MarkerValue value) {
        return value instanceof MarkerValue.Numeric number
                ? Numbers.fixed(number.value(), 2)
                : value.plain().toString();
    }

    private static Section card(ModelFile model) {
        ModelCard card = model.card();
        Table scores = new Table("Measured on held-out data", "Value");
        card.scores().forEach(score -> scores.row(score.name(), score.text()));
        return new Section("The card of " + model.id())
                .text("Input: " + card.inputs())
                .text("It learnt from:")
                .bullets(card.trainingData())
                .table(scores);
    }
}
