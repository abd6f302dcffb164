package vigil.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import vigil.formats.io.FileBytes;

/** Decodes text whose encoding nobody stated: UTF-8, UTF-16 or UTF-32 with or without a mark, else Windows-1252. */
public final class TextFiles {
    /** What text is taken for when it is not Unicode. That is a guess, of which users should hear. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    public static final char NO_BREAK_SPACE = 0xA0;

    private static final int HEAD_BYTES = 4096;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    public static String decode(byte[] bytes) {
        String text = wideCharset(bytes)
                .map(wide -> new String(bytes, wide))
                .orElseGet(() -> decodeNarrow(bytes, 0, bytes.length));
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** For a field of a binary header: UTF-8 if it is valid as such, else Windows-1252, which covers Latin-1. */
    public static String decodeNarrow(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, offset, length, WESTERN);
    }

    /** Whether the start of a file is text rather than binary data. */
    public static boolean looksLikeText(byte[] head) {
        String text = decode(head);
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        return controls <= 1 + text.length() / 200;
    }

    /** Reads the whole file if need be, since its only accent may be in the last row. */
    public static Charset charset(Path file) throws IOException {
        Optional<Charset> wide = wideCharset(FileBytes.head(file, HEAD_BYTES));
        if (wide.isPresent()) {
            return wide.get();
        }
        try (Reader reader = Files.newBufferedReader(file)) {
            reader.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WESTERN;
        }
    }

    /** Starts after the byte-order mark. */
    public static BufferedReader open(Path file, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (start.startsWith("\377\376")) {
            return Optional.of(UTF_16LE);
        } else if (start.startsWith("\376\377")) {
            return Optional.of(UTF_16BE);
        }
        // Without a mark, Latin text in UTF-16 shows as a zero in every other byte.
        int pairs = Math.min(bytes.length, HEAD_BYTES) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > 0.7 * pairs && Math.min(zeros[0], zeros[1]) < 0.05 * pairs) {
            return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
        }
        return Optional.empty();
    }
}
