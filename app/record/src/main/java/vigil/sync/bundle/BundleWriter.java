package vigil.sync.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.exceptionfactory.jagged.framework.stream.StandardEncryptingChannelFactory;
import com.exceptionfactory.jagged.x25519.X25519RecipientStanzaWriterFactory;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.security.GeneralSecurityException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vigil.dsp.NumberText;
import vigil.store.exchange.Peer;
import vigil.store.exchange.TableRow;
import vigil.store.signal.Chunk;

/** Writes a bundle in constant memory. Its methods throw {@link UncheckedIOException} when the stream fails. */
public final class BundleWriter {
    private static final int BATCH_BYTES = 2 << 20;

    private final ZipOutputStream zip;
    private final Identity signer;
    private final SignatureChain chain = new SignatureChain();
    private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
    private String batchFolder = "";
    private int batches;

    private BundleWriter(ZipOutputStream zip, Identity signer) {
        this.zip = zip;
        this.signer = signer;
    }

    /** Closes {@code out} once the bundle is whole. */
    public static void write(OutputStream out, Identity signer, Peer to, Header header, Consumer<BundleWriter> content)
            throws IOException {
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(encrypt(out, to), 1 << 16));
        BundleWriter writer = new BundleWriter(zip, signer);
        try {
            writer.file(Entry.HEADER, header.toJson().getBytes(UTF_8));
            content.accept(writer);
            writer.file(Entry.END, new byte[0]);
        } catch (UncheckedIOException e) {
            throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
        }
        zip.close();
    }

    /** An added kind goes apart, where a reader that does not know it passes it by and still takes the rest. */
    public void row(TableRow row) {
        gather(row.kind().isAddition() ? Entry.ADDED : Entry.ROWS, (row.toJson() + "\n").getBytes(UTF_8));
    }

    public void acknowledge(String item) {
        gather(Entry.ITEMS, (item + "\n").getBytes(UTF_8));
    }

    public void chunk(Chunk chunk) {
        gather(
                Entry.CHUNKS,
                ByteBuffer.allocate(Entry.CHUNK_HEADER_BYTES + chunk.data().length)
                        .putLong(chunk.firstSample())
                        .putInt(chunk.samples())
                        .putInt(chunk.crc32c())
                        .putInt(chunk.data().length)
                        .put(chunk.data())
                        .array());
    }

    public void file(String name, byte[] content) {
        endBatch();
        add(new Entry(name, content));
    }

    private void gather(String folder, byte[] bytes) {
        if (!folder.equals(batchFolder) || batch.size() + bytes.length > BATCH_BYTES) {
            endBatch();
        }
        batchFolder = folder;
        batch.writeBytes(bytes);
    }

    private void endBatch() {
        if (batch.size() > 0) {
            batches++;
            String extension =
                    switch (batchFolder) {
                        case Entry.CHUNKS -> "bin";
                        case Entry.ROWS, Entry.ADDED -> "jsonl";
                        default -> "txt";
                    };
            add(new Entry(NumberText.format("%s%05d.%s", batchFolder, batches, extension), batch.toByteArray()));
            batch.reset();
        }
    }

    private void add(Entry entry) {
        if (entry.content().length > Entry.MAX_BYTES) {
            throw new UncheckedIOException(new IOException("an item is larger than a bundle allows"));
        }
        ZipEntry header = new ZipEntry(entry.name());
        header.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        header.setExtra(chain.sign(entry, signer));
        try {
            zip.setLevel(entry.name().startsWith(Entry.CHUNKS) ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
            zip.putNextEntry(header);
            zip.write(entry.content());
            zip.closeEntry();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OutputStream encrypt(OutputStream out, Peer to) throws IOException {
        try {
            return Channels.newOutputStream(new StandardEncryptingChannelFactory()
                    .newEncryptingChannel(
                            Channels.newChannel(out),
                            List.of(X25519RecipientStanzaWriterFactory.newRecipientStanzaWriter(to.recipient()))));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException("the key of " + to.title() + " is not valid", e);
        }
    }
}
