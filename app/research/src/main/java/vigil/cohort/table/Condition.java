package vigil.cohort.table;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vigil.dsp.UnusableInputException;

/** A condition on rows, such as {@code diagnosis=UWS,MCS-} or {@code age>=18}. A row without the value never meets it. */
public record Condition(String column, String operator, String value) {
    private static final Pattern FORM = Pattern.compile("([^=!<>]+)(!=|<=|>=|==?|<|>)(.+)");

    public static Condition parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new UnusableInputException("--where takes COLUMN=VALUE, or the same with !=, <, <=, > or >=, not '"
                    + text + "'. Put it in quotes if it has < or >.");
        }
        return new Condition(
                form.group(1).strip(),
                form.group(2).replace("==", "="),
                form.group(3).strip());
    }

    /** Refuses a word that the column never holds, since a misspelt one would silently choose the wrong rows. */
    public IntPredicate on(CohortTable table) {
        Column values = table.column(column);
        if (operator.equals("=") || operator.equals("!=")) {
            Set<String> wanted = values.level(value).map(Set::of).orElseGet(() -> levels(values));
            return row -> values.has(row) && wanted.contains(values.text(row)) == operator.equals("=");
        }
        double[] numbers = values.numbers();
        double limit =
                values.isNumeric() ? number(values, value) : values.levels().indexOf(level(values, value));
        return row -> (operator.startsWith("<") ? numbers[row] < limit : numbers[row] > limit)
                || (operator.endsWith("=") && numbers[row] == limit);
    }

    public String text() {
        return column + " " + operator + " " + value;
    }

    /** The column's spelling of a value, which must occur in it. */
    public static String level(Column values, String typed) {
        return values.level(typed)
                .orElseThrow(
                        () -> new UnusableInputException("Column '" + values.name() + "' has no value '" + typed + "'. "
                                + (values.levels().isEmpty()
                                        ? "It is empty."
                                        : "It has " + Names.some(values.levels()) + ".")));
    }

    private Set<String> levels(Column values) {
        Set<String> levels = new HashSet<>();
        for (String typed : value.split(",", -1)) {
            if (values.isNumeric() && !Double.isNaN(Levels.number(typed.strip()))) {
                values.level(typed.strip()).ifPresent(levels::add);
            } else {
                levels.add(level(values, typed.strip()));
            }
        }
        return levels;
    }

    private static double number(Column values, String typed) {
        double number = Levels.number(typed);
        if (Double.isNaN(number)) {
            throw new UnusableInputException(
                    "Column '" + values.name() + "' holds numbers, and '" + typed + "' is not one. Write it like 0.5.");
        }
        return number;
    }
}
