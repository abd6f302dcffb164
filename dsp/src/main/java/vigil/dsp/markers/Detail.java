package vigil.dsp.markers;

/** The curves and matrices behind a family's markers, for figures. Each family has a record of its own. */
public interface Detail {}
