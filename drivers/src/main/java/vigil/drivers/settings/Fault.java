package vigil.drivers.settings;

/**
 * Something that goes wrong with an emulated board.
 *
 * @param atSeconds in a profile, from each recording's first sample, where 0 means since power-up; when injected, from
 *     that moment
 * @param durationSeconds infinite for a fault that stays
 * @param electrode the label, for a loose lead; otherwise empty
 * @param percent how much too slow, for a slow oscillator; otherwise 0
 */
public record Fault(Kind kind, double atSeconds, double durationSeconds, String electrode, double percent) {
    /** A stall of the host cannot be interrupted, so it has to be short. */
    public static final double LONGEST_STALL_SECONDS = 10;

    private static final double USUAL_SLOWNESS_PERCENT = 2;

    public Fault {
        double longest = kind == Kind.MISSED_FRAMES ? LONGEST_STALL_SECONDS : Double.POSITIVE_INFINITY;
        if (!(atSeconds >= 0 && durationSeconds > 0 && durationSeconds <= longest)) {
            throw new IllegalArgumentException(kind + " at " + atSeconds + " s for " + durationSeconds + " s");
        }
    }

    /** From now on: for a tenth of a second if it is a passing kind, otherwise until it is cleared. */
    public static Fault of(Kind kind) {
        return new Fault(kind, 0, kind.usualSeconds(), "", kind == Kind.SLOW_OSCILLATOR ? USUAL_SLOWNESS_PERCENT : 0);
    }

    public static Fault looseLead(String electrode) {
        return new Fault(Kind.LOOSE_LEAD, 0, Double.POSITIVE_INFINITY, electrode, 0);
    }

    public Fault during(double atSeconds, double durationSeconds) {
        return new Fault(kind, atSeconds, durationSeconds, electrode, percent);
    }

    /** What can go wrong. */
    public enum Kind {
        /** The host stalls; on a Cyton, the radio drops packets. */
        MISSED_FRAMES,
        /** The data-ready line glitches between conversions; on a Cyton, packets come twice. */
        REPEATED_FRAMES,
        STALLED_DATA_READY,
        ALL_00,
        ALL_FF,
        /** The supply dips, which resets every register. */
        BROWN_OUT,
        FAILED_TRANSFER,
        LOOSE_LEAD,
        DEAD_REFERENCE,
        SLOW_OSCILLATOR,
        SERIAL_NOISE,
        PULLED_DONGLE,
        /** The dongle answers, but the Cyton does not. */
        BOARD_OFF;

        public double usualSeconds() {
            return this == MISSED_FRAMES || this == BROWN_OUT ? 0.1 : Double.POSITIVE_INFINITY;
        }
    }
}
