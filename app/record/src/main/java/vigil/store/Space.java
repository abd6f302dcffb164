package vigil.store;

import java.nio.file.Files;
import java.nio.file.Path;
import vigil.store.db.Database;
import vigil.store.db.StoreException;

/** The room on the disk that holds a data folder. */
public final class Space {
    /** Kept free for finishing a recording and for pruning. */
    private static final long RESERVE_BYTES = 512 << 10;

    /** Noisy EEG with its share of SQLite's pages: two thirds of 24 bits. Most recordings take less. */
    private static final double BYTES_PER_SAMPLE = 2;

    /** Samples that do not compress, once in the log and once in the database. */
    private static final int MOST_BYTES_PER_SAMPLE = 2 * Integer.BYTES;

    private static final double TREND_BYTES_PER_SECOND = 100;

    private Space() {}

    /** A cautious estimate. */
    public static double hoursThatFit(Path dataFolder, int channels, double rateHz) {
        double bytesPerSecond = channels * rateHz * BYTES_PER_SAMPLE + TREND_BYTES_PER_SECOND;
        return freeBytes(dataFolder) / bytesPerSecond / 3600;
    }

    /** What recordings may still take. The log's pages have yet to move into the database, so they count twice. */
    public static long freeBytes(Path dataFolder) {
        Path existing = dataFolder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        long logBytes = dataFolder.resolve(Database.FILE_NAME + "-wal").toFile().length();
        return Math.max(0, existing.toFile().getUsableSpace() - logBytes - RESERVE_BYTES);
    }

    /** The most samples, over all channels, that one commit can take and leave half of the reserve for the last. */
    static long samplesPerCommit(Path dataFolder) {
        return (freeBytes(dataFolder) + RESERVE_BYTES / 2) / MOST_BYTES_PER_SAMPLE;
    }

    /** Throws {@link StoreException} when only the reserve is left. */
    public static void requireRoom(Path dataFolder) {
        if (freeBytes(dataFolder) == 0) {
            throw StoreException.diskFull(dataFolder);
        }
    }
}
