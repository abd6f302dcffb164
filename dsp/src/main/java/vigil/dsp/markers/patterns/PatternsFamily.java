package vigil.dsp.markers.patterns;

import java.util.List;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;
import vigil.dsp.markers.uncleaned.Uncleaned;
import vigil.dsp.review.Review;

/** Lists rhythmic and periodic patterns for a clinician to look at. Internal. */
public final class PatternsFamily implements MarkerFamily {
    public static final String NAME = "patterns";

    private final PatternScreen screen;

    public PatternsFamily(PatternScreen screen) {
        this.screen = screen;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Rhythmic and periodic patterns";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                new MarkerDefinition(
                        NAME + ".share",
                        "Time in listed patterns",
                        "share",
                        "The share of time in which the screen listed periodic discharges, rhythmic delta, or fast or evolving"
                                + " rhythms. The screen misses some, so 0 rules nothing out.",
                        "Vigil, learnt from Jing et al. 2023"),
                new MarkerDefinition(
                        NAME + ".likeness",
                        "Likeness to a pattern",
                        "",
                        "How much the median 10 s window resembles the patterns that the screen learnt from, from 0 to 1. It is no probability of disease.",
                        "Vigil, learnt from Jing et al. 2023"));
    }

    @Override
    public boolean looksBeforeCleaning() {
        return true;
    }

    @Override
    public FamilyResult measure(Workbench bench) {
        try {
            Uncleaned signal = Uncleaned.of(bench);
            PatternScreen.Found found = screen.find(signal);
            return FamilyResult.builder(NAME)
                    .put("share", Math.min(1, Review.seconds(found.stretches()) / signal.seconds()))
                    .put("likeness", found.likeness())
                    .review(found.stretches())
                    .build();
        } catch (NotComputableException e) {
            return FamilyResult.unavailable(NAME, "The screen did not run. " + e.reason());
        }
    }
}
