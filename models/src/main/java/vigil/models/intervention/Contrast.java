package vigil.models.intervention;

import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.power.PowerChange;

/** The published analysis of an earlier against a later set of epochs. */
public record Contrast(Decoding within, Explanation explanation, PowerChange power) {}
