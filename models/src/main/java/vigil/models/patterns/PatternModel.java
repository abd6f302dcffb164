package vigil.models.patterns;

import java.util.List;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.patterns.PatternScreen;
import vigil.dsp.markers.patterns.PatternsFamily;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.math.Robust;
import vigil.models.Network;
import vigil.models.card.ModelFile;
import vigil.tflite.TfLiteException;

/** The learnt screen behind the family {@code patterns}. Internal. */
public final class PatternModel implements PatternScreen {
    public static final String KIND = PatternsFamily.NAME;

    private final Network network;
    private final Scaling scaling;

    public PatternModel(ModelFile file) {
        network = new Network(file, Page.FEATURES, Pattern.values().length);
        scaling = Scaling.from(file.card().fields());
    }

    public Network network() {
        return network;
    }

    @Override
    public Found find(Uncleaned signal) throws NotComputableException {
        List<Verdict> pages = verdicts(signal);
        double typical =
                Robust.median(pages.stream().mapToDouble(Verdict::evidence).toArray());
        return new Found(Listing.stretches(pages, signal.seconds()), 1 / (1 + StrictMath.exp(-typical)));
    }

    List<Verdict> verdicts(Uncleaned signal) throws NotComputableException {
        try {
            return Listing.verdicts(signal, features -> network.run(scaling.apply(features)));
        } catch (TfLiteException | UnusableInputException e) {
            throw new NotComputableException(String.valueOf(e.getMessage()));
        }
    }
}
