package vigil.dsp.signal;

/**
 * How a converter's counts become physical values: {@code count * unitsPerCount + offset}. A negative scale records
 * inverted wiring. The two count limits are the rails.
 */
public record Calibration(double unitsPerCount, double offset, int minCount, int maxCount) {
    public Calibration {
        if (!Double.isFinite(unitsPerCount) || unitsPerCount == 0 || !Double.isFinite(offset) || minCount >= maxCount) {
            throw new IllegalArgumentException("not a calibration: " + unitsPerCount + " per count, offset " + offset
                    + ", counts " + minCount + " to " + maxCount);
        }
    }

    /** A signed 24-bit converter without offset, such as the ADS1299. */
    public static Calibration signed24Bit(double unitsPerCount) {
        return new Calibration(unitsPerCount, 0, -(1 << 23), (1 << 23) - 1);
    }

    public double value(int count) {
        return count * unitsPerCount + offset;
    }

    public double lowRail() {
        return Math.min(value(minCount), value(maxCount));
    }

    public double highRail() {
        return Math.max(value(minCount), value(maxCount));
    }
}
