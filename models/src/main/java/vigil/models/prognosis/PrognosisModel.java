package vigil.models.prognosis;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import vigil.dsp.NumberText;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.NotComputableException;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.Fields;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.classify.Standardiser;
import vigil.models.prognosis.compare.TrainedNetwork;
import vigil.models.prognosis.samples.Examination;
import vigil.models.prognosis.samples.Signals;
import vigil.stats.Interval;
import vigil.stats.Sample;

/** A site's prognosis network. It needs a task and a resting recording together, so it takes no part in an analysis. */
public final class PrognosisModel implements Model {
    public static final String KIND = "prognosis";

    private final ModelCard card;
    private final Familiar familiar;
    private final Signals signals;
    private final Standardiser scaling;
    private final List<String> outcomes;
    private final double[] answered;
    private final double[] answeredRightly;
    private final CleaningSettings cleaning;
    private final Network network;

    public PrognosisModel(ModelFile file) {
        card = file.card();
        Fields fields = card.fields();
        familiar = Familiar.read(card);
        outcomes = fields.texts("outcomes");
        if (outcomes.size() != 2 || familiar.channels().isEmpty()) {
            throw new UnusableInputException(
                    "The card of model " + card.name() + " needs a channel and two outcomes. Train it again.");
        }
        signals = Signals.hybrid(familiar.band());
        int inputs = signals.shape(familiar.channels().size()).size();
        scaling = new Standardiser(fields.numbers("means", inputs), fields.numbers("deviations", inputs));
        answered = fields.numbers("answered", 2);
        answeredRightly = fields.numbers("answered_rightly", 2);
        cleaning = new CleaningSettings(
                fields.flag("cleaned") ? CleaningSettings.Mode.STANDARD : CleaningSettings.Mode.NONE,
                CleaningSettings.STANDARD.seed(),
                fields.has("reject_uv") ? fields.number("reject_uv") : null,
                List.of(),
                fields.texts("keep"),
                null);
        network = new Network(file, inputs, 2);
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public FamilyResult run(Cleaned cleaned, Map<String, MarkerValue> markers) {
        return FamilyResult.unavailable(
                card.name(), "It needs a task and a resting recording together. Use 'vigil prognosis'.");
    }

    /** How its training recordings were cleaned, and so how a new patient's must be. */
    public CleaningSettings cleaning() {
        return cleaning;
    }

    /** Throws {@link NotComputableException} with the reason when it cannot tell. */
    public Forecast predict(Examination examination) throws NotComputableException {
        familiar.require(examination);
        if (card.atChance()) {
            throw new NotComputableException("The model did not beat chance on its own cohort.");
        }
        double[] scores = Stream.of(signals.samples(examination, familiar.channels()))
                .mapToDouble(sample -> TrainedNetwork.score(network.run(TrainedNetwork.input(scaling, sample))))
                .toArray();
        double mean = Sample.mean(scores);
        double reach = TDistribution.of(scores.length - 1).inverseCumulativeProbability(0.975)
                * Sample.standardDeviation(scores)
                / Math.sqrt(scores.length);
        Interval interval = new Interval(mean - reach, mean + reach);
        int said = mean > 0 ? 1 : 0;
        if (interval.contains(0)) {
            throw new NotComputableException(NumberText.format(
                    "The %d trials disagree: the interval of their mean score, %.2f to %.2f, includes zero.",
                    scores.length, interval.low(), interval.high()));
        } else if (answered[said] < 1) {
            throw new NotComputableException("The model never gave its present answer for a held-out patient.");
        }
        return new Forecast(
                outcomes.get(said),
                mean,
                interval,
                scores.length,
                (int) answered[said],
                (int) answeredRightly[said],
                familiar.warnings(examination));
    }
}
