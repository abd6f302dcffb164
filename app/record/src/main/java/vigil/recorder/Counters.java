package vigil.recorder;

/**
 * How far a recording has come.
 *
 * @param samples lost ones included
 * @param savedSamples the length that a power cut would leave
 * @param secondsSinceFrame since the board last delivered one, or since the start
 * @param leadOffMask bit c is set while channel c's electrode is off
 */
public record Counters(long samples, long lostSamples, long savedSamples, double secondsSinceFrame, long leadOffMask) {}
