package vigil.store.db;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A lock that the operating system drops when its process ends, however it ends. It needs no clock and no pid. */
public final class Claim implements AutoCloseable {
    /** Closing any handle of a file drops the process's lock on it, so a file held here is never opened again. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final RandomAccessFile handle;
    private boolean released;

    private Claim(Path file, RandomAccessFile handle) {
        this.file = file;
        this.handle = handle;
    }

    /** Empty when someone holds that name. */
    public static Optional<Claim> take(Path dataFolder, String name) {
        synchronized (HELD) {
            try {
                Path file = PrivateFiles.folder(dataFolder.resolve("locks"))
                        .toRealPath()
                        .resolve(name);
                if (HELD.contains(file)) {
                    return Optional.empty();
                }
                RandomAccessFile handle = new RandomAccessFile(file.toFile(), "rw");
                if (handle.getChannel().tryLock() == null) {
                    handle.close();
                    return Optional.empty();
                }
                HELD.add(file);
                return Optional.of(new Claim(file, handle));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Writes nothing, so it works on a full disk. */
    public static boolean isHeld(Path dataFolder, String name) {
        synchronized (HELD) {
            try {
                Path file = dataFolder.resolve("locks").resolve(name).toRealPath();
                if (HELD.contains(file)) {
                    return true;
                }
                try (FileChannel channel = FileChannel.open(file)) {
                    return channel.tryLock(0, Long.MAX_VALUE, true) == null;
                }
            } catch (NoSuchFileException e) {
                return false;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Removes the file of a name that has no further use. */
    public static void forget(Path dataFolder, String name) {
        PrivateFiles.deleteTree(dataFolder.resolve("locks").resolve(name));
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (released) {
                return;
            }
            released = true;
            HELD.remove(file);
            try {
                handle.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
