package vigil.report.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes palette PNGs (ISO 15948). ImageIO would bring the desktop module onto a unit for these few lines. */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;

    private Png() {}

    /** The rows run from the top and hold the scale's levels. */
    static byte[] encode(byte[][] levels, ColourScale scale) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(levels[0].length)
                        .putInt(levels.length)
                        .put((byte) 8)
                        .put((byte) 3)
                        .array());
        ByteBuffer palette = ByteBuffer.allocate(3 * (ColourScale.LEVELS + 1));
        for (int level = 0; level <= ColourScale.LEVELS; level++) {
            int rgb = scale.rgb(level);
            palette.put((byte) (rgb >> 16)).putShort((short) rgb);
        }
        chunk(png, "PLTE", palette.array());
        chunk(png, "tRNS", new byte[] {0});
        chunk(png, "IDAT", deflate(levels));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] deflate(byte[][] rows) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (byte[] row : rows) {
                out.write(0); // the row's filter: none
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
