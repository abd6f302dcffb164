package vigil.service;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Device;
import vigil.drivers.DeviceInfo;

/** A unit's board, opened when needed, so that {@code vigil check} can have it in between. One thread works it. */
final class Board {
    private final Supplier<Device> opener;
    private final Consumer<String> log;
    private @Nullable Device device;
    private volatile @Nullable DeviceInfo info;
    private volatile @Nullable String problem;

    Board(Supplier<Device> opener, Consumer<String> log) {
        this.opener = opener;
        this.log = log;
    }

    @Nullable
    DeviceInfo info() {
        return info;
    }

    @Nullable
    String problem() {
        return problem;
    }

    /** Returns false, and keeps the reason as the problem, if the board cannot be opened or the work fails. */
    boolean use(Consumer<Device> work) {
        try {
            if (device == null) {
                device = opener.get();
                info = device.info();
                problem = null;
            }
            work.accept(device);
            return true;
        } catch (RuntimeException e) {
            String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
            if (!reason.equals(problem)) {
                log.accept(reason);
            }
            problem = reason;
            release();
            return false;
        }
    }

    void release() {
        if (device != null) {
            device.close();
            device = null;
        }
    }
}
