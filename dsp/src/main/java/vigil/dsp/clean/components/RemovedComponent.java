package vigil.dsp.clean.components;

import java.util.Map;

/**
 * An independent component that was taken out.
 *
 * @param reason a phrase with the evidence
 * @param map its weight at each channel, scaled so that the largest is +1
 * @param varianceShare its part of the variance that the ICA saw, from 0 to 1
 */
public record RemovedComponent(Kind kind, String reason, Map<String, Double> map, double varianceShare) {
    /** Where it comes from. */
    public enum Kind {
        OCULAR,
        MUSCULAR,
        CARDIAC
    }
}
