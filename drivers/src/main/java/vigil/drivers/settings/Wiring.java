package vigil.drivers.settings;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from the host to the board. */
public sealed interface Wiring {
    /** Chips in cascade: one bus, and a select line each. */
    record Spi(int bus, int speedHz, Clock clock, List<Chip> chips) implements Wiring {
        /** Gapless bytes meet the ADS1299's command decode time only up to 4 MHz (data sheet SBAS499C). */
        public static final int FASTEST_HZ = 4_000_000;

        private static final int BITS_A_READ = 28 * 8;
        private static final double MOST_BUS_SHARE = 0.6;

        public Spi {
            chips = List.copyOf(chips);
        }

        /** As many chips as an emulator needs for that many channels. It has no pins. */
        public static Spi cascadeFor(int channels) {
            return new Spi(
                    0, FASTEST_HZ, Clock.SHARED, Collections.nCopies((channels + 7) / 8, new Chip(0, null, null, 8)));
        }

        /** The slowest bus that reads every chip with time to spare. */
        public static long leastSpeedHz(int chips, int rateHz) {
            return Math.round(chips * BITS_A_READ * (double) rateHz / MOST_BUS_SHARE);
        }

        /** The number of a chip's first input. Past the last chip it is the count of all inputs. */
        public int firstInput(int chip) {
            return chips.stream().limit(chip).mapToInt(Chip::inputs).sum();
        }

        /** Chips on one clock keep in step, so the first one's data-ready line speaks for all. */
        public int watchedLines() {
            return clock == Clock.SHARED ? 1 : chips.size();
        }
    }

    /**
     * One converter. Pins are BCM numbers.
     *
     * @param device the second number of {@code /dev/spidevB.D}
     * @param selectGpio null when the kernel drives the device's own select line
     */
    record Chip(
            int device,
            @Nullable Integer selectGpio,
            @Nullable Integer readyGpio,
            int inputs) {}

    /** Whether the first chip (or an outside oscillator) clocks them all. */
    enum Clock {
        SHARED,
        SEPARATE
    }

    /** A path, or {@link #AUTO} for the one port with the Cyton dongle's USB id. */
    record Serial(String port) implements Wiring {
        public static final String AUTO = "auto";
    }
}
