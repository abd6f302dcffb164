package vigil.drivers.open;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What may be chosen beside the profile.
 *
 * @param port for a serial board, in place of the profile's
 * @param replay for an emulator, a recording to play in place of the simulated person
 * @param speed for an emulator, a multiple of real time, or {@link #MAX_SPEED}
 */
public record OpenOptions(@Nullable String port, @Nullable Path replay, double speed, long seed) {
    public static final double MAX_SPEED = Double.POSITIVE_INFINITY;

    public OpenOptions {
        if (!(speed > 0)) {
            throw new IllegalArgumentException("not a speed: " + speed);
        }
    }

    public static OpenOptions realTime(long seed) {
        return new OpenOptions(null, null, 1, seed);
    }

    public OpenOptions atSpeed(double other) {
        return new OpenOptions(port, replay, other, seed);
    }

    public OpenOptions replaying(Path file) {
        return new OpenOptions(port, file, speed, seed);
    }
}
