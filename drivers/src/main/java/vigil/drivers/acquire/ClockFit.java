package vigil.drivers.acquire;

/** The least-squares line through frames' sample numbers and host times, updated frame by frame. */
final class ClockFit {
    private final double retained;
    private double weight;
    private double meanSample;
    private double meanNanos;
    private double sampleSquares;
    private double products;
    private long firstNanos;

    /** Older frames fade over that many frames; with an infinite memory all count alike. */
    ClockFit(double memoryFrames) {
        retained = 1 - 1 / memoryFrames;
    }

    void add(long sample, long nanos) {
        firstNanos = weight == 0 ? nanos : firstNanos;
        weight = retained * weight + 1;
        double sampleStep = sample - meanSample;
        meanSample += sampleStep / weight;
        meanNanos += (nanos - firstNanos - meanNanos) / weight;
        sampleSquares = retained * sampleSquares + sampleStep * (sample - meanSample);
        products = retained * products + sampleStep * (nanos - firstNanos - meanNanos);
    }

    /** Needs two frames. */
    double periodNanos() {
        return products / sampleSquares;
    }

    double sampleAt(long nanos, double periodNanos) {
        return meanSample + (nanos - firstNanos - meanNanos) / periodNanos;
    }
}
