package vigil.sync.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import vigil.json.Json;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKinds;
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
    static final String ADDED = "added/";
    static final String CHUNKS = "chunks/";
    static final String ITEMS = "acknowledged/";
    static final int CHUNK_HEADER_BYTES = 20;

    /** Empty unless it holds rows. */
    public List<TableRow> rows() {
        return rows(RecordKinds.all(), table -> {});
    }

    /** Rows of an added kind that is not among those are left out, and {@code unknown} hears their table. */
    public List<TableRow> rows(List<RecordKind> kinds, Consumer<String> unknown) {
        List<String> known = new ArrayList<>(lines(ROWS).toList());
        lines(ADDED).forEach(line -> {
            String table = String.valueOf(Json.readObject(line).get("table"));
            if (kinds.stream().anyMatch(kind -> kind.table().equals(table))) {
                known.add(line);
            } else {
                unknown.accept(table);
            }
        });
        return known.stream().map(line -> TableRow.parse(line, kinds)).toList();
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
