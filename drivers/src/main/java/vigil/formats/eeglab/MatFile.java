package vigil.formats.eeglab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import vigil.formats.frames.Encoding;
import vigil.formats.io.Spool;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;

/** Streams through a MAT-file, keeping the fields that describe a data set and spooling its samples. */
final class MatFile {
    private static final int HEADER_BYTES = 128;
    private static final int STRUCTURE = 2;
    private static final int CHARACTERS = 4;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int MOST_TEXT_BYTES = 1 << 16;
    private static final Set<String> TOP_FIELDS =
            Set.of("data", "srate", "nbchan", "pnts", "trials", "chanlocs", "event", "ref");
    private static final Set<String> INNER_FIELDS = Set.of("labels", "type", "latency", "duration");

    private final Spool samples;
    private final Reading reading;
    private final Map<String, MatValue> fields = new HashMap<>();
    private int spooledChannels;

    private record Array(int kind, int rows, long size, String name) {}

    private MatFile(Spool samples, Reading reading) {
        this.samples = samples;
        this.reading = reading;
    }

    /** Newer EEGLAB saves the fields as variables of their own, older as one structure. */
    static MatFile read(Path path, Spool samples, Reading reading) throws IOException {
        MatFile file = new MatFile(samples, reading);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            String header = new String(in.readNBytes(HEADER_BYTES), ISO_8859_1);
            if (header.startsWith("MATLAB 7.3")) {
                throw reading.refusal(
                        "it is a MATLAB 7.3 (HDF5) file. Save it again with pop_saveset(EEG, 'version', '7'),"
                                + " or export it as EDF.");
            }
            ByteOrder order = header.endsWith("MI") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            for (MatElement element = MatElement.next(in, order);
                    element != null;
                    element = MatElement.next(in, order)) {
                file.variable(element, order);
            }
        } catch (EOFException | ZipException e) {
            if (file.spooledChannels == 0 || !file.fields.containsKey("srate")) {
                throw reading.refusal("it is cut short or damaged. Copy the file again.");
            }
            reading.warn(
                    "The file is cut short or damaged. What it holds was read; samples, labels or events are missing.");
        }
        return file;
    }

    MatValue field(String name) {
        return MatValue.field(fields, name);
    }

    /** 0 when the samples are not in this file. */
    int spooledChannels() {
        return spooledChannels;
    }

    private void variable(MatElement element, ByteOrder order) throws IOException {
        if (element.type() == MatElement.COMPRESSED) {
            // Closing an element leaves its source open. Reading to the end makes zlib check its sum.
            try (InputStream inflated = new BufferedInputStream(new InflaterInputStream(element))) {
                MatElement matrix = MatElement.next(inflated, order);
                if (matrix != null) {
                    namedMatrix(matrix);
                }
                inflated.transferTo(OutputStream.nullOutputStream());
            } catch (ZipException e) {
                throw reading.refusal("its compressed data is damaged. Copy the file again.");
            }
        } else {
            namedMatrix(element);
        }
        element.finish();
    }

    private void namedMatrix(MatElement matrix) throws IOException {
        if (matrix.type() != MatElement.MATRIX || matrix.isExhausted()) {
            return;
        }
        Array array = array(matrix);
        if (array.kind == STRUCTURE && array.name.equals("EEG")) {
            for (String name : fieldNames(matrix)) {
                MatElement field = matrix.child();
                if (TOP_FIELDS.contains(name) && !field.isExhausted()) {
                    topField(name, array(field), field);
                }
                field.finish();
            }
        } else if (TOP_FIELDS.contains(array.name)) {
            topField(array.name, array, matrix);
        }
    }

    private void topField(String name, Array array, MatElement matrix) throws IOException {
        if (name.equals("data") && array.kind >= FIRST_NUMERIC && array.kind <= LAST_NUMERIC && array.size > 0) {
            Limits.checkChannels(reading, array.rows);
            spooledChannels = array.rows;
            spool(matrix.child());
        } else {
            fields.put(name, array.kind == STRUCTURE ? structure(array, matrix) : plain(array, matrix));
        }
    }

    private MatValue structure(Array array, MatElement matrix) throws IOException {
        List<String> names = fieldNames(matrix);
        List<Map<String, MatValue>> elements = new ArrayList<>();
        for (long i = 0; i < array.size && !names.isEmpty(); i++) {
            Map<String, MatValue> element = new HashMap<>();
            for (String name : names) {
                MatElement field = matrix.child();
                if (INNER_FIELDS.contains(name) && !field.isExhausted()) {
                    element.put(name, plain(array(field), field));
                }
                field.finish();
            }
            elements.add(element);
            Limits.checkEvents(reading, elements.size());
        }
        return new MatValue("", Double.NaN, elements);
    }

    private static MatValue plain(Array array, MatElement matrix) throws IOException {
        if (array.size == 0
                || (array.kind != CHARACTERS && (array.kind < FIRST_NUMERIC || array.kind > LAST_NUMERIC))) {
            return MatValue.EMPTY;
        }
        MatElement content = matrix.child();
        Encoding encoding = content.encoding().orElse(Encoding.UINT8);
        ByteBuffer bytes = content.start(MOST_TEXT_BYTES);
        int count = bytes.limit() / encoding.bytes();
        if (array.kind != CHARACTERS) {
            return new MatValue("", count == 0 ? Double.NaN : encoding.get(bytes, 0), List.of());
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append((char) encoding.get(bytes, i));
        }
        String decoded = content.type() == MatElement.UTF8 ? UTF_8.decode(bytes).toString() : text.toString();
        return new MatValue(decoded.replace('\0', ' ').strip(), Double.NaN, List.of());
    }

    private void spool(MatElement content) throws IOException {
        Encoding encoding =
                content.encoding().orElseThrow(() -> reading.refusal("its samples are not stored as numbers."));
        for (ByteBuffer piece = content.piece(MOST_TEXT_BYTES);
                piece.limit() > 0;
                piece = content.piece(MOST_TEXT_BYTES)) {
            for (int i = 0; i < piece.limit() / encoding.bytes(); i++) {
                samples.putFloat((float) encoding.get(piece, i));
            }
        }
        content.finish();
    }

    private static Array array(MatElement matrix) throws IOException {
        ByteBuffer flags = matrix.child().start(Long.BYTES);
        ByteBuffer dimensions = matrix.child().start(16 * Integer.BYTES);
        if (flags.limit() < Integer.BYTES || dimensions.limit() < Integer.BYTES) {
            return new Array(0, 0, 0, "");
        }
        double size = 1;
        for (int i = 0; i < dimensions.limit() / Integer.BYTES; i++) {
            size *= Math.max(0, dimensions.getInt(i * Integer.BYTES));
        }
        String name = new String(matrix.child().start(MOST_TEXT_BYTES).array(), ISO_8859_1);
        return new Array(flags.getInt(0) & 0xFF, dimensions.getInt(0), (long) size, name);
    }

    private static List<String> fieldNames(MatElement matrix) throws IOException {
        ByteBuffer width = matrix.child().start(Integer.BYTES);
        int step = width.limit() < Integer.BYTES ? 0 : width.getInt(0);
        String all = new String(matrix.child().start(MOST_TEXT_BYTES).array(), ISO_8859_1);
        return IntStream.range(0, step < 1 ? 0 : all.length() / step)
                .mapToObj(i -> all.substring(i * step, (i + 1) * step).replaceFirst("(?s)\0.*", ""))
                .toList();
    }
}
