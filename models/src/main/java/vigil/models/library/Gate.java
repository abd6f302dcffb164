package vigil.models.library;

import java.util.Map;
import java.util.Optional;
import vigil.dsp.markers.Departure;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerValue;
import vigil.models.card.ModelCard;

/** Keeps a model from answering on a kind of EEG that it never learnt from. */
final class Gate {
    private Gate() {}

    /** Empty if the model may answer. The markers are those of {@link Departure#MARKERS}, as far as they are known. */
    static Optional<FamilyResult> abstention(ModelCard card, Map<String, MarkerValue> markers) {
        return card.refusal(Departure.of(markers)).map(reason -> FamilyResult.unavailable(card.name(), reason));
    }
}
