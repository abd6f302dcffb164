package vigil.dsp.markers;

import java.util.Locale;

/** The classical bands. Both edges belong to a band. */
public enum Band {
    DELTA(1, 4),
    THETA(4, 8),
    ALPHA(8, 12),
    BETA(12, 30),
    GAMMA(30, 45);

    private final int lowHz;
    private final int highHz;

    Band(int lowHz, int highHz) {
        this.lowHz = lowHz;
        this.highHz = highHz;
    }

    public int lowHz() {
        return lowHz;
    }

    public int highHz() {
        return highHz;
    }

    /** As it stands in a marker's name. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
