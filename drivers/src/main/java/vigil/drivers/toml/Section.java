package vigil.drivers.toml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import vigil.dsp.UnusableInputException;
import vigil.formats.text.TextFiles;

/** One table of a TOML file. A getter without a fallback requires its key. Mistakes are unusable input. */
public final class Section {
    private static final int LARGEST_FILE_BYTES = 1 << 18;

    private final String file;
    private final String prefix;
    private final int line;
    private final @Nullable TomlTable table;

    private Section(String file, String prefix, int line, @Nullable TomlTable table) {
        this.file = file;
        this.prefix = prefix;
        this.line = line;
        this.table = table;
    }

    public static Section read(Path file) {
        try {
            if (Files.size(file) > LARGEST_FILE_BYTES) {
                throw new UnusableInputException(file + " is too large to be a TOML settings file. Check the path.");
            }
            return parse(file.toString(), TextFiles.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name stands for the file in messages. */
    public static Section parse(String name, String text) {
        TomlParseResult result = Toml.parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int line = error.position().line();
            String written = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            boolean readable = written.matches("[\\p{L}\\p{Print}]{1,100}");
            throw new UnusableInputException(name + ", line " + line + (readable ? " (" + written + ")" : "")
                    + ": this is not valid TOML. " + error.getMessage() + ".");
        }
        return new Section(name, "", 1, result);
    }

    /** How a file spells a constant: {@code LOOSE_LEAD} is {@code loose-lead}. */
    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A misspelt key would otherwise leave a default silently in force. */
    public void allowOnly(String... keys) {
        for (String key : table == null ? List.<String>of() : table.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw mistake(key, "is not a known key. Allowed here: " + String.join(", ", keys) + ".");
            }
        }
    }

    public boolean has(String key) {
        return value(key) != null;
    }

    /** An absent table reads as an empty one. */
    public Section section(String key) {
        Object value = value(key);
        if (value != null && !(value instanceof TomlTable)) {
            throw notAllowed(key, "a table, begun by [" + prefix + key + "]");
        }
        return new Section(file, prefix + key + ".", lineOf(key), (TomlTable) value);
    }

    /** The {@code [[key]]} tables, of which there may be none. */
    public List<Section> sections(String key) {
        List<Section> sections = new ArrayList<>();
        if (has(key)) {
            TomlArray array = arrayOf(key, TomlTable.class, "tables, each begun by [[" + prefix + key + "]]");
            for (int i = 0; i < array.size(); i++) {
                int start = array.inputPositionOf(i).line();
                sections.add(new Section(file, prefix + key + ".", start, array.getTable(i)));
            }
        }
        return sections;
    }

    public String text(String key, String fallback) {
        if (value(key) instanceof String text) {
            return text;
        } else if (has(key)) {
            throw notAllowed(key, "text in quotes");
        }
        return fallback;
    }

    public List<String> texts(String key) {
        return arrayOf(key, String.class, "a list of names in quotes").toList().stream()
                .map(String.class::cast)
                .toList();
    }

    public double number(String key, double least, double most, double fallback) {
        return has(key) ? number(key, least, most) : fallback;
    }

    public double number(String key, double least, double most) {
        if (value(key) instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return number.doubleValue();
        }
        throw notAllowed(key, "a number from " + shown(least) + " to " + shown(most));
    }

    public int whole(String key, int least, int most, int fallback) {
        return has(key) ? whole(key, least, most) : fallback;
    }

    public int whole(String key, int least, int most) {
        if (value(key) instanceof Long number && number >= least && number <= most) {
            return number.intValue();
        }
        throw notAllowed(key, "a whole number from " + least + " to " + most);
    }

    public List<Integer> wholes(String key, int least, int most) {
        String allowed = "a list of whole numbers from " + least + " to " + most;
        List<Long> numbers = arrayOf(key, Long.class, allowed).toList().stream()
                .map(Long.class::cast)
                .toList();
        if (numbers.stream().anyMatch(number -> number < least || number > most)) {
            throw mistake(key, "is " + numbers + ". Allowed: " + allowed + ".");
        }
        return numbers.stream().map(Long::intValue).toList();
    }

    /** One of some numbers, or of some texts in any case. */
    public <T> T oneOf(String key, List<T> allowed) {
        String given = shown(value(key));
        for (T choice : allowed) {
            if (shown(choice).equalsIgnoreCase(given)) {
                return choice;
            }
        }
        throw notAllowed(key, allowed.stream().map(Section::shown).collect(Collectors.joining(", ")));
    }

    public <E extends Enum<E>> E word(String key, Class<E> type) {
        return word(key, List.of(type.getEnumConstants()));
    }

    public <E extends Enum<E>> E word(String key, List<E> allowed) {
        List<String> words = allowed.stream().map(Section::wordFor).toList();
        return allowed.get(words.indexOf(oneOf(key, words)));
    }

    /** The complaint carries on a sentence that the key begins. A missing key is placed at its table's line. */
    public UnusableInputException mistake(String key, String complaint) {
        return new UnusableInputException(file + ", line " + lineOf(key) + ": " + prefix + key + " " + complaint);
    }

    private UnusableInputException notAllowed(String key, String allowed) {
        return mistake(key, "is " + shown(value(key)) + ". Allowed: " + allowed + ".");
    }

    private TomlArray arrayOf(String key, Class<?> type, String allowed) {
        if (value(key) instanceof TomlArray array && array.toList().stream().allMatch(type::isInstance)) {
            return array;
        }
        throw notAllowed(key, allowed);
    }

    private @Nullable Object value(String key) {
        return table == null ? null : table.get(List.of(key));
    }

    private int lineOf(String key) {
        TomlPosition position = table == null ? null : table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    private static String shown(@Nullable Object value) {
        if (value == null) {
            return "missing";
        } else if (value instanceof TomlTable) {
            return "a table";
        } else if (value instanceof TomlArray) {
            return "a list of something else";
        } else if (value instanceof Double number && number == number.longValue()) {
            return String.valueOf(number.longValue());
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }
}
