package vigil.formats.brainvision;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import vigil.formats.reading.Reading;
import vigil.formats.text.TextFiles;

/** A header or marker file: {@code key=value} lines under {@code [section]} lines, in any letter case. */
final class Sections {
    private static final int MOST_BYTES = 1 << 26;

    private final Map<String, Map<String, String>> sections = new HashMap<>();

    Sections(Path file, Reading reading) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw reading.refusal(file.getFileName() + " is over 64 MB, too large for a header or marker file.");
        }
        Map<String, String> entries = new HashMap<>();
        for (String untrimmed :
                TextFiles.decode(Files.readAllBytes(file)).lines().toList()) {
            String line = untrimmed.replace(TextFiles.NO_BREAK_SPACE, ' ').strip();
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                entries = sections.computeIfAbsent(
                        plain(line.substring(1, line.length() - 1)), name -> new LinkedHashMap<>());
            } else if (equals > 0 && !line.startsWith(";")) {
                entries.putIfAbsent(
                        plain(line.substring(0, equals)),
                        line.substring(equals + 1).strip().replaceFirst("^\"(.*)\"$", "$1"));
            }
        }
    }

    /** Empty when absent. */
    String text(String section, String key) {
        return entries(section).getOrDefault(plain(key), "");
    }

    Map<String, String> entries(String section) {
        return sections.getOrDefault(plain(section), Map.of());
    }

    /** The comma-separated fields of an entry, padded to that many. A comma within a field is written {@code \1}. */
    static List<String> fields(String entry, int count) {
        String[] fields = entry.split(",", -1);
        return IntStream.range(0, count)
                .mapToObj(i -> i < fields.length ? fields[i].replace("\\1", ",").strip() : "")
                .toList();
    }

    /** NaN when the text is not a number. */
    static double number(String text) {
        try {
            double number = new BigDecimal(text.replace(',', '.')).doubleValue();
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
