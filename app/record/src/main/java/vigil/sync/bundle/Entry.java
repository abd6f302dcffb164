package vigil.sync.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import vigil.store.exchange.TableRow;
import vigil.store.signal.Chunk;

/** One file of a bundle. Its name says what it holds, and is never used as a path. */
@SuppressWarnings("ArrayRecordComponent")
public record Entry(String name, byte[] content) {
    /** Entries are held in memory one at a time, so that none is parsed before its signature is checked. */
    static final int MAX_BYTES = 20 << 20;

    static final String HEADER = "header.json";
    static final String END = "end";
    static final String ROWS = "rows/";
    static final String CHUNKS = "chunks/";
    static final String ITEMS = "acknowledged/";
    static final int CHUNK_HEADER_BYTES = 20;

    /** Empty unless it holds rows. */
    public List<TableRow> rows() {
        return lines(ROWS).map(TableRow::parse).toList();
    }

    /** Empty unless it is part of a receipt's list. */
    public List<String> acknowledged() {
        return lines(ITEMS).toList();
    }

    /** Empty unless it holds chunks. */
    public List<Chunk> chunks() {
        List<Chunk> chunks = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (name.startsWith(CHUNKS) && bytes.hasRemaining()) {
            long firstSample = bytes.getLong();
            int samples = bytes.getInt();
            int crc32c = bytes.getInt();
            byte[] data = new byte[Objects.checkIndex(bytes.getInt(), bytes.remaining() + 1)];
            bytes.get(data);
            Chunk chunk = new Chunk(firstSample, samples, crc32c, data);
            if (!chunk.isIntact()) {
                throw new IllegalArgumentException("a chunk fails its checksum");
            }
            chunks.add(chunk);
        }
        return chunks;
    }

    private Stream<String> lines(String folder) {
        return name.startsWith(folder) ? new String(content, UTF_8).lines() : Stream.empty();
    }
}
