package vigil.dsp.markers;

/** A directed influence of one channel on another. */
public record Link(String from, String to) {}
