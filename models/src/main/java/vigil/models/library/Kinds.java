package vigil.models.library;

import vigil.dsp.UnusableInputException;
import vigil.models.Model;
import vigil.models.Network;
import vigil.models.card.ModelFile;
import vigil.models.patterns.PatternModel;
import vigil.models.personal.PersonalModel;
import vigil.models.prognosis.PrognosisModel;
import vigil.models.site.SiteModel;
import vigil.models.wakefulness.WakefulnessModel;

/** Which class runs which kind of card. */
final class Kinds {
    private Kinds() {}

    /** Of any kind of card, the screen's too. */
    static Network network(ModelFile file) {
        return file.card().kind().equals(PatternModel.KIND)
                ? new PatternModel(file).network()
                : open(file).network();
    }

    /** Throws {@link UnusableInputException} if the card does not hold what its kind needs. */
    static Model open(ModelFile file) {
        return switch (file.card().kind()) {
            case WakefulnessModel.KIND -> new WakefulnessModel(file);
            case SiteModel.KIND -> new SiteModel(file);
            case PersonalModel.KIND -> new PersonalModel(file);
            case PrognosisModel.KIND -> new PrognosisModel(file);
            default ->
                throw new UnusableInputException("Model " + file.card().name() + " is of the kind '"
                        + file.card().kind() + "', which this Vigil cannot run. Upgrade Vigil.");
        };
    }
}
