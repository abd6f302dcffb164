package vigil.models.personal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.Experience;
import vigil.models.card.ModelCard;
import vigil.models.card.ModelFile;
import vigil.models.intervention.study.Epochs;
import vigil.models.nn.CrossEntropy;
import vigil.models.sinc.SincShallowNet;

/** Gives {@code NAME.probability}: the mean over clean epochs of the probability of "after". It does its own cleaning. */
public final class PersonalModel implements Model {
    public static final String KIND = "intervention";

    /** Half of the 40 s that the live path holds. */
    private static final int FEWEST_LIVE_EPOCHS = 10;

    private final Preparation preparation;
    private final PowerRange range;
    private final Network network;

    public PersonalModel(ModelFile file) {
        preparation = Preparation.from(file.card().fields());
        range = PowerRange.from(file.card().fields(), preparation.channels().size());
        network = new Network(file, preparation.channels().size() * SincShallowNet.EPOCH_SAMPLES, 2);
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public FamilyResult run(Cleaned cleaned, Map<String, MarkerValue> markers) {
        return assess(Model.trusted(cleaned), Epochs.FEWEST);
    }

    @Override
    public Optional<FamilyResult> runLive(Recording recent) {
        return Optional.of(assess(recent, FEWEST_LIVE_EPOCHS));
    }

    private FamilyResult assess(Recording recording, int fewestEpochs) {
        String name = network.file().card().name();
        List<String> missing = preparation.inputs().stream()
                .filter(label -> !recording.labels().contains(label))
                .toList();
        if (!missing.isEmpty()) {
            return FamilyResult.unavailable(
                    name, "It needs the channels that it learnt from, and lacks " + String.join(", ", missing) + ".");
        }
        double leastSeconds = fewestEpochs * Epochs.SECONDS;
        List<float[]> epochs = recording.info().seconds() < leastSeconds ? List.of() : preparation.epochs(recording);
        if (epochs.size() < fewestEpochs) {
            return FamilyResult.unavailable(
                    name, "It needs " + Math.round(leastSeconds) + " s that are clean on all its channels.");
        }
        return range.objection(epochs, preparation.channels())
                .map(reason -> FamilyResult.unavailable(name, reason))
                .orElseGet(() -> answer(epochs));
    }

    private FamilyResult answer(List<float[]> epochs) {
        double probability = epochs.stream()
                .mapToDouble(epoch -> CrossEntropy.probability(network.run(epoch), 1))
                .average()
                .orElseThrow();
        ModelCard card = network.file().card();
        FamilyResult.Builder result = FamilyResult.builder(card.name()).put("probability", probability);
        Experience.methodWarning(card).ifPresent(result::warn);
        return result.build();
    }
}
