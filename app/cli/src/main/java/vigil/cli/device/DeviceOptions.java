package vigil.cli.device;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import vigil.cli.kit.RootCommand;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.DeviceProfile;
import vigil.drivers.profile.Profiles;
import vigil.dsp.UnusableInputException;

/** The options that choose a device, as a mixin. */
public final class DeviceOptions {
    private static final double SLOWEST = 0.01;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--device",
            paramLabel = "NAME|FILE.toml",
            description = "The board's profile; 'vigil devices' lists them.")
    private @Nullable String device;

    @Option(names = "--port", paramLabel = "PATH", description = "A serial board's port (default: the profile's).")
    private @Nullable String port;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "With an emulator: play this recording instead of simulated EEG.")
    private @Nullable Path replay;

    @Option(
            names = "--speed",
            paramLabel = "X|max",
            description = "With an emulator: run at X times real time, or as fast as possible.")
    private @Nullable String speed;

    /** Whether a device was named. The other options without one are refused, since they would do nothing. */
    public boolean given() {
        if (device == null && (port != null || replay != null || speed != null)) {
            throw new UnusableInputException(
                    "--port, --replay and --speed need a device. Add one, such as --device emulator.");
        }
        return device != null;
    }

    public Device open(long seed) {
        return Devices.open(profile(), options(seed));
    }

    public DeviceProfile profile() {
        if (device == null) {
            throw new UnusableInputException(
                    "Name the board with --device, such as --device emulator. 'vigil devices' lists the choices.");
        }
        return Profiles.load(device, ((RootCommand) command.root().userObject()).dataFolder());
    }

    /** Real time, unless another speed was given. */
    public OpenOptions options(long seed) {
        return new OpenOptions(port, replay, speed == null ? 1 : parseSpeed(speed), seed);
    }

    public boolean speedGiven() {
        return speed != null;
    }

    private static double parseSpeed(String text) {
        if (text.equalsIgnoreCase("max")) {
            return OpenOptions.MAX_SPEED;
        } else if (text.matches("\\d*\\.?\\d+") && Double.parseDouble(text) >= SLOWEST) {
            return Double.parseDouble(text);
        }
        throw new UnusableInputException(
                "--speed is '" + text + "'. Give a number from " + SLOWEST + " up, such as 10, or max.");
    }
}
