package vigil.dsp.clean.components;

import vigil.dsp.montage.Side;

/**
 * A component that looks like an artefact, but stays because it may be the brain's. Internal.
 *
 * @param text whole sentences for a clinician
 * @param unmixing the weights of the good channels that give its time course; nobody changes them
 */
public record KeptComponent(String text, Side side, double[] unmixing) {}
