package vigil.drivers;

import org.jspecify.annotations.Nullable;

/**
 * How well one electrode touches the skin.
 *
 * @param kiloohms the impedance at 31.25 Hz; null when there is no contact to measure
 * @param advice what to do, or empty when all is well
 */
public record ElectrodeReading(
        String label, Contact contact, @Nullable Double kiloohms, String advice) {
    /** From best to worst, which is also the reverse of the order to fix them in. */
    public enum Contact {
        GOOD("good"),
        FAIR("fair"),
        POOR("poor"),
        /** Connected, but the electrode's offset voltage has used up the converter's range. */
        RAILED("railed"),
        /** The measuring current leaves no trace, so nothing can be said about the skin. */
        UNKNOWN("unknown"),
        OFF("off"),
        /** Every channel is lost at once, which points to the reference electrode. */
        NO_REFERENCE("no reference");

        private final String word;

        Contact(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }

        public boolean usable() {
            return this == GOOD || this == FAIR;
        }
    }
}
