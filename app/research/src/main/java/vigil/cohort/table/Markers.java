package vigil.cohort.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.montage.Sites;

/** Tells a table's markers from its other columns, and finds those that the user names. */
public final class Markers {
    private static final Set<String> BOOKKEEPING = Set.of(
            CohortTable.PATIENT,
            CohortTable.RECORDING,
            CohortTable.SETTINGS,
            CohortTable.REFERENCE,
            CohortTable.SIMULATED,
            CohortTable.METHOD,
            CohortTable.REVIEW_FLAG,
            CohortTable.REVIEW_SHARE,
            "label",
            "date",
            "seconds",
            "clean_seconds");
    private static final Pattern CRSR = Pattern.compile("(?i)(.*[^a-z])?crs.?r?([^a-z].*|total.*)?");

    private Markers() {}

    /**
     * The columns that the patterns name: in full, by their start ({@code spectrum.Pz}) or with {@code *}. Without
     * patterns, all with a dotted name; in a table that has none, all that are not bookkeeping.
     *
     * @param taken the columns that have another part in the analysis
     */
    public static List<Column> choose(CohortTable table, List<String> patterns, Collection<String> taken) {
        List<Column> chosen = (patterns.isEmpty()
                        ? usual(table, taken)
                        : patterns.stream().flatMap(p -> named(table, p)))
                .distinct()
                .filter(column -> !taken.contains(column.name()))
                .map(Column::sound)
                .toList();
        if (chosen.isEmpty()) {
            throw new UnusableInputException("There is no marker to analyse beside '" + String.join("' and '", taken)
                    + "'. Name other columns with --markers.");
        }
        return chosen;
    }

    /** The table without the markers that the patterns do not name. No patterns keep all. */
    public static CohortTable narrowed(CohortTable table, List<String> patterns) {
        Set<Column> wanted =
                patterns.stream().flatMap(pattern -> named(table, pattern)).collect(Collectors.toSet());
        return new CohortTable(table.columns().stream()
                .filter(column -> patterns.isEmpty() || wanted.contains(column) || !isDotted(column))
                .toList());
    }

    static boolean isCrsr(String name) {
        return CRSR.matcher(name).matches();
    }

    /** Whether the pattern is the name, its start up to a dot, or fits it with {@code *} for any text. */
    public static boolean matches(String pattern, String name) {
        String regex = Pattern.quote(pattern).replace("*", "\\E.*\\Q") + "(\\..*)?";
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(name).matches();
    }

    static boolean isKnownNumber(String name) {
        return Families.define(name)
                .filter(marker -> !marker.unit().equals(MarkerDefinition.WORD))
                .isPresent();
    }

    /** A marker's own spelling, such as {@code spectrum.Pz.delta} for {@code SPECTRUM.PZ.DELTA}; else the name. */
    static String spelling(String name) {
        String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", -1);
        if (parts.length == 3 && parts[0].equals("spectrum")) {
            String channel = name.split("\\.", -1)[1];
            parts[1] = Sites.standardLabel(channel)
                    .filter(channel::equalsIgnoreCase)
                    .orElse(channel);
        }
        String usual = String.join(".", parts);
        return Families.define(usual).isPresent()
                        && (parts[0].equals("spectrum") || Families.define(name).isEmpty())
                ? usual
                : name;
    }

    private static Stream<Column> usual(CohortTable table, Collection<String> taken) {
        List<Column> candidates = table.columns().stream()
                .filter(column -> !BOOKKEEPING.contains(Levels.folded(column.name())) && !taken.contains(column.name()))
                .toList();
        return candidates.stream().anyMatch(Markers::isDotted)
                ? candidates.stream().filter(Markers::isDotted)
                : candidates.stream();
    }

    static boolean isDotted(Column column) {
        return column.name().contains(".") && !isCrsr(column.name());
    }

    private static Stream<Column> named(CohortTable table, String pattern) {
        List<Column> found = table.find(pattern)
                .map(List::of)
                .orElseGet(() -> table.columns().stream()
                        .filter(column -> matches(pattern, column.name()))
                        .toList());
        return found.isEmpty() ? Stream.of(table.column(pattern)) : found.stream();
    }
}
