package vigil.models.intervention.study;

import java.util.Locale;
import java.util.stream.IntStream;

/** Borra's bands. Each holds its lower edge, and the last its upper edge too. */
public enum Band {
    DELTA(1, 4),
    THETA(4, 8),
    LOW_ALPHA(8, 11),
    HIGH_ALPHA(11, 15);

    public static final int LOWEST_HZ = 1;
    public static final int HIGHEST_HZ = 15;

    private final int lowHz;
    private final int highHz;

    Band(int lowHz, int highHz) {
        this.lowHz = lowHz;
        this.highHz = highHz;
    }

    /** That many frequencies, evenly spaced over all the bands. */
    public static double[] grid(int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> frequencyHz(i, points))
                .toArray();
    }

    public int lowHz() {
        return lowHz;
    }

    public int highHz() {
        return highHz;
    }

    /** As in JSON: {@code low_alpha}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return key().replace('_', ' ');
    }

    /** The band's mean of values that lie on a {@link #grid}. */
    public double mean(double[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> holds(frequencyHz(i, values.length)))
                .mapToDouble(i -> values[i])
                .average()
                .orElseThrow();
    }

    private boolean holds(double hz) {
        return hz >= lowHz && (hz < highHz || highHz == HIGHEST_HZ);
    }

    private static double frequencyHz(int index, int points) {
        return LOWEST_HZ + (double) index * (HIGHEST_HZ - LOWEST_HZ) / (points - 1);
    }
}
