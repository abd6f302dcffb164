package vigil.drivers.settings;

import java.util.List;
import java.util.Map;
import vigil.drivers.scalp.Brain;

/**
 * The scene that an emulator plays.
 *
 * @param kiloohms electrode impedances by label, or under {@link #ALL}; the others are drawn from the seed
 * @param chipNoise the converters' own noise, as a multiple of the data sheet's
 */
public record EmulatorSettings(Brain brain, Map<String, Double> kiloohms, double chipNoise, List<Fault> faults) {
    public static final String ALL = "all";

    public EmulatorSettings {
        kiloohms = Map.copyOf(kiloohms);
        faults = List.copyOf(faults);
    }

    public double kiloohmsOf(String label, double otherwise) {
        return kiloohms.getOrDefault(label, kiloohms.getOrDefault(ALL, otherwise));
    }
}
