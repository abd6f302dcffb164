package vigil.benchmarks.devices;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import vigil.drivers.Device;
import vigil.drivers.ElectrodeReading;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.profile.Profiles;

/** The worst error of the electrode check against the emulator's set impedances, over all channels and ten seeds. */
public final class ImpedanceError {
    private static final List<Integer> KILOOHMS = List.of(2, 5, 20, 200);
    private static final int SEEDS = 10;
    private static final int SECONDS = 8;

    private ImpedanceError() {}

    public static void main(String[] args) {
        System.out.println("| Board | 2 kΩ | 5 kΩ | 20 kΩ | 200 kΩ |\n|---|---|---|---|---|");
        for (String name : List.of("ads1299-32", "pieeg-16", "cyton", "cyton-daisy")) {
            System.out.println(KILOOHMS.stream()
                    .map(kiloohms -> String.format(Locale.ROOT, "%.1f%%", 100 * worst(name, kiloohms)))
                    .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
        }
    }

    private static double worst(String name, int kiloohms) {
        DeviceProfile profile =
                Profiles.parse(name, Profiles.builtInText(name) + "[emulator.kiloohms]\nall = " + kiloohms);
        double worst = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            try (Device device =
                    Devices.open(profile, OpenOptions.realTime(seed).atSpeed(OpenOptions.MAX_SPEED))) {
                for (ElectrodeReading reading : device.measureElectrodes(SECONDS)) {
                    worst = Math.max(worst, Math.abs(Objects.requireNonNull(reading.kiloohms()) / kiloohms - 1));
                }
            }
        }
        return worst;
    }
}
