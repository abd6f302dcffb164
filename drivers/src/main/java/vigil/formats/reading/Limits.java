package vigil.formats.reading;

/** Bounds far above real use. They keep a damaged header from asking for unbounded time or memory. */
public final class Limits {
    public static final int CHANNELS = 2048;
    public static final int DAYS = 60;
    public static final int EVENTS = 1_000_000;
    static final String RATES = "between 1 and 100,000 Hz";

    private Limits() {}

    static boolean allowsRate(double rateHz) {
        return rateHz >= 1 && rateHz <= 100_000;
    }

    public static void checkRate(Reading reading, double rateHz) {
        if (!allowsRate(rateHz)) {
            throw reading.refusal("its sampling rate comes to " + (float) rateHz + " Hz, and must be " + RATES + ".");
        }
    }

    public static void checkChannels(Reading reading, long channels) {
        if (channels < 1 || channels > CHANNELS) {
            throw reading.refusal("it claims " + channels + " channels, and Vigil reads 1 to " + CHANNELS + ".");
        }
    }

    public static void checkSeconds(Reading reading, double seconds) {
        if (!(seconds <= DAYS * 86_400.0)) {
            throw reading.refusal("its times span more than " + DAYS + " days, so they are probably damaged.");
        }
    }

    public static void checkEvents(Reading reading, int count) {
        if (count > EVENTS) {
            throw reading.refusal("it has over a million events or gaps, so it is probably damaged.");
        }
    }
}
