package vigil.dsp.markers.power;

import java.util.List;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;

/** Which peaks stand above the background of the scalp's spectrum, and the class that they make. */
public final class AbcdFamily implements MarkerFamily {
    private static final String SOURCE = "Forgacs et al. 2017";

    @Override
    public String name() {
        return "abcd";
    }

    @Override
    public String title() {
        return "ABCD class";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                new MarkerDefinition(
                        "abcd.class",
                        "Class",
                        MarkerDefinition.WORD,
                        "A has no peak, B theta, C theta and beta, D alpha and beta; anything else is unclassified. In the model, A to D run from a disconnected to an intact thalamocortical loop. Vigil's automatic rule is untested in patients, and puts some healthy people in A.",
                        SOURCE),
                new MarkerDefinition(
                        "abcd.peaks",
                        "Peaks",
                        MarkerDefinition.WORD,
                        "Which of theta (4–8 Hz), alpha (8–13 Hz) and beta (13–35 Hz) have a peak over 3 dB above the background.",
                        SOURCE));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        ScalpSpectra spectra = ScalpSpectra.of(bench);
        if (spectra.looksLowPassed()) {
            throw new NotComputableException(
                    "The recording seems to have been low-pass filtered below 40 Hz, which bends the background that peaks are measured against.");
        }
        AbcdDetail detail = AbcdDetail.of(spectra.typical());
        return FamilyResult.builder(name())
                .put("class", detail.letter())
                .put("peaks", detail.bandsWithPeaks())
                .detail(detail)
                .build();
    }
}
