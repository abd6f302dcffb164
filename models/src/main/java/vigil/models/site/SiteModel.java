package vigil.models.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.math.Rows;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.Experience;
import vigil.models.card.Fields;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.classify.Classifier;
import vigil.models.classify.OneAgainstOne;
import vigil.stats.Interval;

/**
 * A site's classifier of markers. It gives {@code NAME.prediction}, and {@code NAME.probability} of the second class with
 * its interval; with three classes, {@code NAME.CLASS.probability} for each.
 */
public final class SiteModel implements Model {
    public static final String KIND = "site";

    private final ModelCard card;
    private final List<Input> inputs;
    private final List<String> classes;
    private final Conditions conditions;
    private final Sharpness sharpness;
    private final double offset;
    private final Network network;

    public SiteModel(ModelFile file) {
        card = file.card();
        Fields fields = card.fields();
        inputs = fields.objects("markers").stream().map(Input::read).toList();
        classes = fields.texts("classes");
        conditions = Conditions.read(fields);
        sharpness = Sharpness.read(fields);
        offset = fields.number("output_offset");
        if (inputs.isEmpty() || classes.size() < 2) {
            throw new UnusableInputException(
                    "The card of model " + card.name() + " needs a marker and two classes. Train it again.");
        }
        network = new Network(file, inputs.size(), OneAgainstOne.pairs(classes.size()));
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public List<String> markersNeeded() {
        return inputs.stream().map(Input::marker).toList();
    }

    @Override
    public FamilyResult run(Cleaned cleaned, Map<String, MarkerValue> markers) {
        return run(Conditions.of(cleaned), markers);
    }

    FamilyResult run(Conditions used, Map<String, MarkerValue> markers) {
        double[] values = inputs.stream()
                .mapToDouble(input ->
                        markers.get(input.marker()) instanceof MarkerValue.Numeric number ? number.value() : Double.NaN)
                .toArray();
        return conditions
                .objection(used)
                .or(() -> objection(values))
                .map(reason -> FamilyResult.unavailable(card.name(), reason))
                .orElseGet(() -> answer(values, used));
    }

    private Optional<String> objection(double[] values) {
        List<String> missing = IntStream.range(0, values.length)
                .filter(i -> Double.isNaN(values[i]))
                .mapToObj(i -> inputs.get(i).marker())
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of("A marker that it needs is missing: " + String.join(", ", missing) + ".");
        }
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(inputs.get(i).scaled(values[i])) > 1)
                .mapToObj(i -> inputs.get(i).marker() + " is " + Input.brief(values[i])
                        + ", far outside the range that it was trained on ("
                        + inputs.get(i).range() + ").")
                .findFirst();
    }

    private FamilyResult answer(double[] values, Conditions used) {
        double[] scaled = IntStream.range(0, values.length)
                .mapToDouble(i -> inputs.get(i).scaled(values[i]))
                .toArray();
        double[] scores = Export.scores(network.run(Rows.floats(scaled)), offset, classes.size());
        FamilyResult.Builder result =
                FamilyResult.builder(card.name()).put("prediction", classes.get(Classifier.winner(scores)));
        for (int label = classes.size() == 2 ? 1 : 0; label < classes.size(); label++) {
            String name = (classes.size() == 2 ? "" : classes.get(label) + ".") + "probability";
            Interval interval = sharpness.probabilityInterval(scores, label);
            result.put(name, sharpness.probability(scores, label))
                    .put(name + "_low", interval.low())
                    .put(name + "_high", interval.high());
        }
        if (card.atChance()) {
            result.warn(
                    "Model " + card.name() + " did not beat chance on its own cohort, so its answer means nothing.");
        }
        Experience.methodWarning(card).ifPresent(result::warn);
        if (card.simulated()) {
            result.warn("Model " + card.name() + " was trained on simulated data.");
        }
        if (conditions.reference() != null && used.reference() == null) {
            result.warn("Model " + card.name() + " expects the reference " + conditions.reference()
                    + "; this recording's is unknown.");
        }
        return result.build();
    }
}
