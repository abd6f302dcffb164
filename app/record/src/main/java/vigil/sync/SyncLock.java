package vigil.sync;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import vigil.store.Store;
import vigil.store.db.Claim;

/** One sync, pairing or pruning at a time on a data folder. A second stick waits its turn. */
public final class SyncLock {
    private static final String NAME = "sync";

    private SyncLock() {}

    public static <T> T whileHeld(Store store, Work<T> work) throws IOException {
        Optional<Claim> taken = Claim.take(store.folder(), NAME);
        while (taken.isEmpty()) {
            LockSupport.parkNanos(100_000_000);
            taken = Claim.take(store.folder(), NAME);
        }
        try {
            return work.run();
        } finally {
            taken.get().close();
        }
    }

    static boolean isHeld(Store store) {
        return Claim.isHeld(store.folder(), NAME);
    }

    /** What is done under the lock. */
    public interface Work<T> {
        T run() throws IOException;
    }
}
