package vigil.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Builds a small EEGLAB data set at 250 Hz from the MAT-file definition. Values are as in {@link TextSamples}. */
public final class EeglabSample {
    private static final int NAME_BYTES = 16;

    private EeglabSample() {}

    /**
     * Returns the {@code .set} file.
     *
     * @param nested all in one structure, as EEGLAB saved before 2021
     */
    public static Path write(Path folder, boolean withFdt, boolean nested, boolean compressed) throws IOException {
        ByteBuffer samples = little(8 * TextSamples.ROWS);
        IntStream.range(0, TextSamples.ROWS)
                .mapToDouble(TextSamples::value)
                .forEach(value -> samples.putFloat((float) value).putFloat((float) (0 - value)));
        if (withFdt) {
            Files.write(folder.resolve("sample.fdt"), samples.array());
        }
        Map<String, Function<String, byte[]>> fields = new LinkedHashMap<>();
        fields.put("nbchan", name -> number(name, 2));
        fields.put("pnts", name -> number(name, TextSamples.ROWS));
        fields.put("srate", name -> number(name, 250));
        fields.put(
                "data",
                name -> withFdt
                        ? text(name, "sample.fdt")
                        : matrix(name, 7, 2, TextSamples.ROWS, element(7, samples.array())));
        fields.put("chanlocs", name -> structure(name, List.of("labels"), List.of(text("", "FZ"), text("", "Cz"))));
        fields.put(
                "event", name -> structure(name, List.of("type", "latency"), List.of(number("", 2), number("", 251))));
        List<byte[]> variables = fields.keySet().stream()
                .map(name -> fields.get(name).apply(nested ? "" : name))
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(String.format("%-124s\0\1IM", "MATLAB 5.0 MAT-file").getBytes(ISO_8859_1));
        for (byte[] variable :
                nested ? List.of(structure("EEG", List.copyOf(fields.keySet()), variables)) : variables) {
            file.writeBytes(compressed ? compress(variable) : variable);
        }
        return Files.write(folder.resolve("sample.set"), file.toByteArray());
    }

    private static byte[] compress(byte[] variable) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(variable);
        }
        return joined(List.of(words(15, packed.size()), packed.toByteArray()));
    }

    private static byte[] structure(String name, List<String> fields, List<byte[]> values) {
        byte[] names = joined(fields.stream()
                .map(field -> Arrays.copyOf(field.getBytes(ISO_8859_1), NAME_BYTES))
                .toList());
        byte[] content = joined(List.of(words(4 << 16 | 5, NAME_BYTES), element(1, names), joined(values)));
        return matrix(name, 2, 1, values.size() / fields.size(), content);
    }

    private static byte[] number(String name, double value) {
        return matrix(name, 6, 1, 1, element(9, little(8).putDouble(value).array()));
    }

    private static byte[] text(String name, String text) {
        return matrix(name, 4, 1, text.length(), element(16, text.getBytes(UTF_8)));
    }

    private static byte[] matrix(String name, int kind, int rows, int columns, byte[] content) {
        return element(
                14,
                joined(List.of(
                        element(6, words(kind, 0)),
                        element(5, words(rows, columns)),
                        element(1, name.getBytes(UTF_8)),
                        content)));
    }

    private static byte[] element(int type, byte[] content) {
        return joined(List.of(words(type, content.length), content, new byte[-content.length & 7]));
    }

    private static byte[] words(int first, int second) {
        return little(8).putInt(first).putInt(second).array();
    }

    private static ByteBuffer little(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] joined(List<byte[]> parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        parts.forEach(all::writeBytes);
        return all.toByteArray();
    }
}
