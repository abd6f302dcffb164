package vigil.sync.stick;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.HexFormat;
import vigil.store.db.Ids;

/** Reads a file from the stick itself. An ordinary read would come from the kernel's cache, and so prove nothing. */
final class ReadBack {
    private static final int BLOCK_BYTES = 1 << 16;

    private final ByteBuffer buffer =
            ByteBuffer.allocateDirect(17 * BLOCK_BYTES).alignedSlice(BLOCK_BYTES);

    /** SHA-256 in hexadecimal. Where the file system has no direct reads, it makes do with the cache. */
    String digest(Path file) throws IOException {
        try {
            // Named at run time, because the compiler warns of every direct use of this JDK extension.
            Object direct = Class.forName("com.sun.nio.file.ExtendedOpenOption")
                    .getField("DIRECT")
                    .get(null);
            return digest(file, (OpenOption) direct);
        } catch (ReflectiveOperationException | UnsupportedOperationException | IOException notDirect) {
            return digest(file, StandardOpenOption.READ);
        }
    }

    private String digest(Path file, OpenOption how) throws IOException {
        MessageDigest digest = Ids.sha256();
        try (FileChannel channel = FileChannel.open(file, how, LinkOption.NOFOLLOW_LINKS)) {
            while (channel.position() < channel.size() && channel.read(buffer.clear()) > 0) {
                digest.update(buffer.flip());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
