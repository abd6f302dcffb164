package vigil.sync.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.exceptionfactory.jagged.framework.stream.StandardDecryptingChannelFactory;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a bundle in constant memory. Every entry is known to be signed by the keys in the header; whether to trust those
 * keys is the caller's decision. All faults are {@link BadBundleException}s.
 */
public final class BundleReader implements AutoCloseable {
    private static final int MAX_HEADER_BYTES = 1 << 16;

    private final FileChannel file;
    private final InputStream plain;
    private final ZipInputStream zip;
    private final SignatureChain chain = new SignatureChain();
    private final Header header;
    private byte @Nullable [] signature;

    private BundleReader(FileChannel file, Identity reader) throws IOException, GeneralSecurityException {
        this.file = file;
        plain = new BufferedInputStream(
                Channels.newInputStream(new StandardDecryptingChannelFactory()
                        .newDecryptingChannel(file, List.of(reader.stanzaReader()))),
                1 << 16);
        zip = new ZipInputStream(plain);
        Entry first = read(MAX_HEADER_BYTES);
        header = Header.parse(new String(first.content(), UTF_8));
        verify(first);
        if (!header.to().equals(reader.fingerprint())) {
            throw new BadBundleException("was signed for another machine");
        }
    }

    public static BundleReader open(Path path, Identity reader) {
        try {
            FileChannel file = FileChannel.open(path, LinkOption.NOFOLLOW_LINKS);
            try {
                return new BundleReader(file, reader);
            } catch (IOException | GeneralSecurityException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (BadBundleException e) {
            throw e;
        } catch (GeneralSecurityException e) {
            throw new BadBundleException("is damaged, or is sealed for another machine", e);
        } catch (IOException | RuntimeException e) {
            throw BadBundleException.damaged(e);
        }
    }

    public Header header() {
        return header;
    }

    /** Returns only if the bundle was whole to its last byte. Until then, nothing that was read may take effect. */
    public void forEach(Consumer<Entry> action) {
        for (Entry entry = next(); !entry.name().equals(Entry.END); entry = next()) {
            action.accept(entry);
        }
    }

    /** How many of the file's bytes have been read. */
    public long position() {
        try {
            return file.position();
        } catch (IOException e) {
            throw BadBundleException.damaged(e);
        }
    }

    @Override
    public void close() {
        try (file) {
            zip.close();
        } catch (IOException e) {
            throw BadBundleException.damaged(e);
        }
    }

    private Entry next() {
        Entry entry;
        try {
            entry = read(Entry.MAX_BYTES);
            if (entry.name().equals(Entry.END)) {
                plain.transferTo(OutputStream.nullOutputStream()); // age authenticates its last block only when read
            }
        } catch (IOException | RuntimeException e) {
            throw BadBundleException.damaged(e);
        }
        verify(entry);
        return entry;
    }

    private Entry read(int maxBytes) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        byte[] content = zip.readNBytes(maxBytes);
        if (entry == null || zip.read() >= 0) {
            throw new IOException("an entry is missing or too long");
        }
        signature = entry.getExtra();
        return new Entry(entry.getName(), content);
    }

    private void verify(Entry entry) {
        if (!chain.verify(entry, signature, header.from())) {
            throw new BadBundleException("is forged: it is not signed by the machine that it names");
        }
    }
}
