package vigil.store.signal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import vigil.store.db.Row;

/** Consecutive frames as they are stored. The checksum covers their place too, so a moved chunk counts as damaged. */
@SuppressWarnings("ArrayRecordComponent")
public record Chunk(long firstSample, int samples, int crc32c, byte[] data) {
    static Chunk of(long firstSample, int samples, byte[] data) {
        return new Chunk(firstSample, samples, checksum(firstSample, samples, data), data);
    }

    static Chunk of(Row row) {
        return new Chunk(
                row.whole("first_sample"), (int) row.whole("samples"), (int) row.whole("crc32c"), row.bytes("data"));
    }

    public boolean isIntact() {
        return crc32c == checksum(firstSample, samples, data);
    }

    public long end() {
        return firstSample + samples;
    }

    private static int checksum(long firstSample, int samples, byte[] data) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(12).putLong(firstSample).putInt(samples).flip());
        crc.update(data);
        return (int) crc.getValue();
    }
}
