package vigil.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds small EDF and BDF files field by field, from the format's definition and apart from Vigil's writer. */
public final class EdfSample {
    public static final int RATE_HZ = 100;

    /** The header's fields before the signals, with their widths. */
    public enum Field {
        PATIENT(80, "X X X X"),
        RECORDING(80, ""),
        DATE(8, "24.12.19"),
        TIME(8, "13.45.30"),
        HEADER_BYTES(8, ""),
        RESERVED(44, ""),
        RECORDS(8, ""),
        SECONDS(8, "1"),
        SIGNALS(4, "");

        private final int width;
        private final String usual;

        Field(int width, String usual) {
            this.width = width;
            this.usual = usual;
        }
    }

    /** The limits are the physical minimum and maximum and the digital ones, with spaces between. */
    private record Signal(String label, String unit, String limits, int perRecord, IntUnaryOperator count) {}

    private final int width;
    private final Map<Field, String> fields = new EnumMap<>(Field.class);
    private final List<Signal> signals = new ArrayList<>();
    private List<String> annotations = List.of();
    private int records = 4;

    private EdfSample(int width) {
        this.width = width;
    }

    public static EdfSample edf(String... labels) {
        return new EdfSample(2).ramps(labels);
    }

    public static EdfSample bdf(String... labels) {
        return new EdfSample(3).ramps(labels);
    }

    /** The count of every channel that is given by its label alone. It stands for half as many microvolts. */
    public static int ramp(int sample) {
        return 7 * sample - 900;
    }

    public EdfSample signal(String label, String unit, String limits) {
        return signal(label, unit, limits, RATE_HZ, EdfSample::ramp);
    }

    public EdfSample signal(String label, String unit, String limits, int perRecord, IntUnaryOperator count) {
        signals.add(new Signal(label, unit, limits, perRecord, count));
        return this;
    }

    public EdfSample with(Field field, String text) {
        fields.put(field, text);
        return this;
    }

    public EdfSample records(int count) {
        records = count;
        return this;
    }

    /** One text a record, in which | ends a text, ~ starts a duration and $ ends a list. */
    public EdfSample annotated(String kind, String... lists) {
        annotations = List.of(lists);
        return records(lists.length).with(Field.RESERVED, kind);
    }

    public Path write(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header().getBytes(ISO_8859_1));
        for (int record = 0; record < records; record++) {
            for (Signal signal : signals) {
                for (int i = 0; i < signal.perRecord * width; i++) {
                    out.write(signal.count.applyAsInt(record * signal.perRecord + i / width) >> 8 * (i % width));
                }
            }
            if (!annotations.isEmpty()) {
                String text = annotations
                        .get(record)
                        .replace('|', '\24')
                        .replace('~', '\25')
                        .replace('$', '\0');
                out.writeBytes(Arrays.copyOf(text.getBytes(ISO_8859_1), 40 * width));
            }
        }
        return out.toByteArray();
    }

    private EdfSample ramps(String... labels) {
        Stream.of(labels).forEach(label -> signal(label, "uV", "-16000 16000 -32000 32000"));
        return this;
    }

    private String header() {
        List<Signal> all = new ArrayList<>(signals);
        if (!annotations.isEmpty()) {
            all.add(new Signal((width == 2 ? "EDF" : "BDF") + " Annotations", "", "-1 1 -32768 32767", 40, i -> 0));
        }
        Map<Field, String> texts = new EnumMap<>(Map.of(
                Field.HEADER_BYTES,
                "" + 256 * (all.size() + 1),
                Field.RECORDS,
                "" + records,
                Field.SIGNALS,
                "" + all.size()));
        texts.putAll(fields);
        StringBuilder header = new StringBuilder(width == 2 ? "0       " : "\377BIOSEMI");
        for (Field field : Field.values()) {
            header.append(padded(texts.getOrDefault(field, field.usual), field.width));
        }
        all.forEach(signal -> header.append(padded(signal.label, 16)));
        header.append(" ".repeat(80 * all.size()));
        all.forEach(signal -> header.append(padded(signal.unit, 8)));
        IntStream.range(0, 4)
                .forEach(limit ->
                        all.forEach(signal -> header.append(padded(signal.limits.split(" ")[limit], 8))));
        header.append(" ".repeat(80 * all.size()));
        all.forEach(signal -> header.append(padded("" + signal.perRecord, 8)));
        return header.append(" ".repeat(32 * all.size())).toString();
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
