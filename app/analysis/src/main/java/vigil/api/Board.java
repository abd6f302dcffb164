package vigil.api;

import java.nio.file.Path;
import vigil.drivers.Device;
import vigil.drivers.open.Devices;
import vigil.drivers.open.OpenOptions;
import vigil.drivers.profile.Profiles;

/** A board or an emulator to record from. */
public final class Board {
    private final String profile;
    private final OpenOptions options;

    private Board(String profile, OpenOptions options) {
        this.profile = profile;
        this.options = options;
    }

    /** By a name that {@code vigil devices} lists, such as {@code pieeg} or {@code emulator}, or by a profile's file. */
    public static Board named(String nameOrFile) {
        return new Board(nameOrFile, OpenOptions.realTime(1));
    }

    /** A serial board's port, in place of the profile's. */
    public Board withPort(String port) {
        return new Board(profile, new OpenOptions(port, options.replay(), options.speed(), options.seed()));
    }

    /** Has an emulator play this file in place of simulated EEG. The recording ends with the file. */
    public Board withReplay(Path file) {
        return new Board(profile, options.replaying(file));
    }

    /** Has an emulator run as fast as it can, and not in real time. */
    public Board withFullSpeed() {
        return new Board(profile, options.atSpeed(OpenOptions.MAX_SPEED));
    }

    /** Seeds an emulator's EEG. The default is 1. */
    public Board withSeed(long seed) {
        return new Board(profile, new OpenOptions(options.port(), options.replay(), options.speed(), seed));
    }

    Device open(Path dataFolder) {
        return Devices.open(Profiles.load(profile, dataFolder), options);
    }
}
