package vigil.drivers;

import vigil.drivers.open.Devices;
import vigil.drivers.open.EmulatedDevice;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.profile.Profiles;

/** Opens emulators for tests, at full speed. */
public final class Emulators {
    public static final OpenOptions FAST = OpenOptions.realTime(1).atSpeed(OpenOptions.MAX_SPEED);

    private Emulators() {}

    /** Any built-in profile as an emulator, with more TOML at its end. */
    public static DeviceProfile profile(String name, String toml) {
        String text = Profiles.builtInText(name).replaceAll("(?s)\\[emulator].*", "");
        return Profiles.parse(name, text + "\n[emulator]\n" + toml);
    }

    public static EmulatedDevice open(String name, String toml) {
        return (EmulatedDevice) Devices.open(profile(name, toml), FAST);
    }

    public static String fault(String kind, double atSeconds, double durationSeconds) {
        return "[[emulator.fault]]\nkind = '" + kind + "'\nat_s = " + atSeconds + "\nduration_s = " + durationSeconds
                + "\n";
    }
}
