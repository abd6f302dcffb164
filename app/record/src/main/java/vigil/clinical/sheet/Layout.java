package vigil.clinical.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.clinical.fields.Fields;
import vigil.clinical.scale.Subscale;
import vigil.formats.reading.Reading;
import vigil.formats.text.Row;
import vigil.formats.text.Sheet;

/** What each column of a clinical spreadsheet holds, judged by its heading. */
final class Layout {
    static final String DATE = "date";
    static final String TIME = "time";
    static final String LABEL = "label";
    static final String TOTAL = "total";
    static final String DIAGNOSIS = "diagnosis";

    /** All six subscores in one cell. */
    static final String SCORE = "subscores";

    /** From the surest name for the study code to the least sure. */
    private static final List<String> CODE = List.of(
            "patient|(patient|study)_?code",
            "(patient|pat|subject|subj|participant|study|case|record)[_.]*(id|no|nr|number|code)|subject|participant|paziente|paciente",
            "code|id|pid");

    private static final String PREFIX = "(?:crs_?r?[_.])?(?:";
    private static final String SUFFIX = ")(?:_function)?(?:_(?:sub)?scale|_(?:sub)?score)?(?:_0_\\d+)?";
    private static final Map<String, String> OF_SCORES = Map.ofEntries(
            Map.entry(Subscale.AUDITORY.key(), "aud|auditory"),
            Map.entry(Subscale.VISUAL.key(), "vis|visual"),
            Map.entry(Subscale.MOTOR.key(), "mot|motor"),
            Map.entry(Subscale.OROMOTOR.key(), "oro|oro_?motor(_?verbal)?|verbal"),
            Map.entry(Subscale.COMMUNICATION.key(), "comm?|communication"),
            Map.entry(Subscale.AROUSAL.key(), "aro|arousal"),
            Map.entry(SCORE, "subscores"),
            Map.entry(TOTAL, "total|sum"),
            Map.entry(DIAGNOSIS, "diagnosis"),
            Map.entry(
                    DATE,
                    "((assessment|exam|examination|visit)_?)?date(_?time)?|date_of_(assessment|exam|examination)|assessed(_on|_at)?|datum|fecha|data"),
            Map.entry(TIME, "time|time_of_day"),
            Map.entry(LABEL, "label|visit|session|time_?point"));

    private final Map<String, Integer> ofScores = new HashMap<>();
    private final Map<String, Integer> fields = new LinkedHashMap<>();
    private final int code;

    Layout(Sheet sheet, Remarks remarks) {
        List<String> names = sheet.header().stream().map(Fields::name).toList();
        code = codeColumn(names)
                .orElseThrow(() -> remarks.refusal("no column holds the study code. Name one 'patient';"
                        + " the headings are " + Reading.some(sheet.header()) + "."));
        List<String> roles = IntStream.range(0, names.size())
                .mapToObj(column -> role(names.get(column), sheet, column))
                .toList();
        boolean scored = roles.contains(SCORE) || missingSubscales(roles).isEmpty();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            if (column == code || (name.isEmpty() && cells(sheet, column).isEmpty())) {
                continue;
            } else if (name.isEmpty() || Fields.identifies(name)) {
                remarks.warn(
                        name.isEmpty()
                                ? "Column " + (column + 1) + " has no heading and was left out."
                                : "The column '" + sheet.header().get(column)
                                        + "' was left out: Vigil knows people by a study code only.");
                continue;
            }
            boolean ofScore = scored && !roles.get(column).isEmpty();
            Integer twin = ofScore ? ofScores.put(roles.get(column), column) : fields.put(name, column);
            if (twin != null || name.equals(names.get(code))) {
                throw remarks.refusal("the columns '" + sheet.header().get(twin == null ? code : twin) + "' and '"
                        + sheet.header().get(column) + "' mean the same. Rename or remove one.");
            }
        }
        if (!scored && missingSubscales(roles).size() <= Subscale.values().length / 2) {
            throw remarks.refusal(
                    "it has CRS-R subscores, but no column for " + String.join(", ", missingSubscales(roles)) + ".");
        }
    }

    static boolean isHeader(Row row) {
        return row.filledCells() > 1
                && codeColumn(row.cells().stream().map(Fields::name).toList()).isPresent();
    }

    /** A column's cells that hold something. */
    static List<String> cells(Sheet sheet, int column) {
        return sheet.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Row.isMissing(cell))
                .toList();
    }

    int code() {
        return code;
    }

    boolean hasScores() {
        return !ofScores.isEmpty();
    }

    /** The column of a subscale's key or one of the constants, or -1. */
    int ofScore(String role) {
        return ofScores.getOrDefault(role, -1);
    }

    /** All other columns, by their fields' names. */
    Map<String, Integer> fields() {
        return fields;
    }

    private static Optional<Integer> codeColumn(List<String> names) {
        return CODE.stream()
                .flatMap(pattern -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).matches(pattern))
                        .boxed())
                .findFirst();
    }

    private static List<String> missingSubscales(List<String> roles) {
        return Stream.of(Subscale.values())
                .map(Subscale::key)
                .filter(key -> !roles.contains(key))
                .toList();
    }

    /** Empty for a column that is not part of a score. One that is just called CRS-R holds subscores or totals. */
    private static String role(String name, Sheet sheet, int column) {
        if (name.matches("crs_?r?(_score)?|score")) {
            return cells(sheet, column).stream().anyMatch(cell -> cell.length() > 5)
                    ? SCORE
                    : name.equals("score") ? "" : TOTAL;
        }
        return OF_SCORES.entrySet().stream()
                .filter(role -> name.matches(PREFIX + role.getValue() + SUFFIX))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }
}
