package vigil.drivers.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vigil.drivers.settings.Wiring;
import vigil.drivers.toml.Section;

/** Reads a profile's bus and pins, and refuses wiring that would address two chips at once. */
final class WiringReader {
    private static final int FASTEST_HZ = Wiring.Spi.FASTEST_HZ;
    private static final int MOST_CHIPS = 4;
    private static final Set<Integer> SPI0_PINS = Set.of(7, 8, 9, 10, 11);

    private WiringReader() {}

    static Wiring.Serial serial(Section section) {
        section.allowOnly("port");
        String port = section.text("port", Wiring.Serial.AUTO);
        if (port.isBlank()) {
            throw section.mistake("port", "is empty. Allowed: \"auto\", or a path such as \"/dev/ttyUSB0\".");
        }
        return new Wiring.Serial(port);
    }

    static Wiring.Spi spi(Section section, int rateHz) {
        section.allowOnly("bus", "speed_hz", "clock", "chip");
        int bus = section.whole("bus", 0, 6, 0);
        int speedHz = section.whole("speed_hz", 100_000, FASTEST_HZ, 2_000_000);
        List<Section> sections = section.sections("chip");
        if (sections.isEmpty() || sections.size() > MOST_CHIPS) {
            throw section.mistake(
                    "chip", "is given " + sections.size() + " times. Allowed: 1 to 4 [[spi.chip]] tables.");
        }
        Wiring.Clock clock = sections.size() == 1 && !section.has("clock")
                ? Wiring.Clock.SHARED
                : section.word("clock", Wiring.Clock.class);
        long neededHz = Wiring.Spi.leastSpeedHz(sections.size(), rateHz);
        if (speedHz < neededHz) {
            String cure =
                    neededHz <= FASTEST_HZ ? "Allowed: " + neededHz + " to " + FASTEST_HZ + "." : "Lower rate_hz.";
            throw section.mistake(
                    "speed_hz", "is too slow to read " + sections.size() + " chip(s) at " + rateHz + " Hz. " + cure);
        }
        return new Wiring.Spi(bus, speedHz, clock, chips(sections, bus, clock));
    }

    private static List<Wiring.Chip> chips(List<Section> sections, int bus, Wiring.Clock clock) {
        Set<Integer> takenPins = new HashSet<>(bus == 0 ? SPI0_PINS : Set.of());
        List<Wiring.Chip> chips = new ArrayList<>();
        for (Section section : sections) {
            section.allowOnly("device", "select_gpio", "ready_gpio", "inputs");
            Wiring.Chip chip = new Wiring.Chip(
                    section.oneOf("device", List.of(0, 1, 2)),
                    pin(section, "select_gpio", takenPins),
                    pin(section, "ready_gpio", takenPins),
                    section.has("inputs") ? section.oneOf("inputs", List.of(4, 6, 8)) : 8);
            if (chip.readyGpio() == null && (chips.isEmpty() || clock == Wiring.Clock.SEPARATE)) {
                throw section.mistake("ready_gpio", "is missing. Allowed: the BCM number, 0 to 27, of the DRDY pin.");
            }
            if (chip.selectGpio() == null && clock == Wiring.Clock.SHARED && sections.size() > 1) {
                throw section.mistake(
                        "select_gpio",
                        "is missing. Chips on a shared clock are started together, so each needs a BCM pin, 0 to 27.");
            }
            requireOwnSelect(section, chip, chips);
            chips.add(chip);
        }
        return chips;
    }

    /** The kernel lowers a device's own select line in every transfer, whichever chip was meant. */
    private static void requireOwnSelect(Section section, Wiring.Chip chip, List<Wiring.Chip> earlier) {
        for (Wiring.Chip other : earlier) {
            if (other.device() == chip.device() && (other.selectGpio() == null || chip.selectGpio() == null)) {
                throw section.mistake(
                        "device",
                        "is " + chip.device() + ", as for chip " + (earlier.indexOf(other) + 1)
                                + ", so both would answer. Allowed: another of 0, 1, 2, or a select_gpio for both.");
            }
        }
    }

    private static @Nullable Integer pin(Section section, String key, Set<Integer> taken) {
        if (!section.has(key)) {
            return null;
        }
        int pin = section.whole(key, 0, 27, 0);
        if (!taken.add(pin)) {
            throw section.mistake(
                    key,
                    "is " + pin + ", which is in use. Allowed: 0 to 27, except "
                            + taken.stream().sorted().toList() + ".");
        }
        return pin;
    }
}
