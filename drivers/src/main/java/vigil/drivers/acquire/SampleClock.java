package vigil.drivers.acquire;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import vigil.drivers.link.HostClock;

/** Relates one stream's samples to the host's clock. The reader adds frames, and any thread may ask. */
final class SampleClock {
    /** Short enough to follow an oscillator as it warms up, long enough to average a radio's jitter. */
    private static final double MEMORY_SECONDS = 4;

    private static final double LEAST_SECONDS = 1;

    /** No oscillator is further out than this; a fit that is has been misled by bunched arrivals. */
    private static final double LARGEST_ERROR = 0.12;

    private final double nominalHz;
    private final ClockFit whole = new ClockFit(Double.POSITIVE_INFINITY);
    private final ClockFit recent;
    private long frames;

    SampleClock(double nominalHz) {
        this.nominalHz = nominalHz;
        recent = new ClockFit(MEMORY_SECONDS * nominalHz);
    }

    synchronized void add(long sample, long nanos) {
        whole.add(sample, nanos);
        recent.add(sample, nanos);
        frames++;
    }

    /** The present time between frames: the nominal one until there are enough frames to measure it. */
    synchronized double periodNanos() {
        double nominal = HostClock.SECOND / nominalHz;
        double measured = settled() ? recent.periodNanos() : nominal;
        return Math.max(nominal * (1 - LARGEST_ERROR), Math.min(nominal * (1 + LARGEST_ERROR), measured));
    }

    synchronized OptionalDouble meanRateHz() {
        return settled() && whole.periodNanos() > 0
                ? OptionalDouble.of(HostClock.SECOND / whole.periodNanos())
                : OptionalDouble.empty();
    }

    synchronized OptionalLong sampleAt(long nanos) {
        return frames == 0 ? OptionalLong.empty() : OptionalLong.of(Math.round(recent.sampleAt(nanos, periodNanos())));
    }

    private boolean settled() {
        return frames >= LEAST_SECONDS * nominalHz;
    }
}
