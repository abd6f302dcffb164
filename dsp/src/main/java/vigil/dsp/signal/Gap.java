package vigil.dsp.signal;

/** A stretch in which no channel has signal, and why, in plain words. */
public record Gap(Span span, String reason) {}
