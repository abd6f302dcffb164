package vigil.cohort.prognosis;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.NotComputableException;
import vigil.models.prognosis.PrognosisExport;

/** Outcomes from a column of the cohort's table. */
public final class OutcomeColumn implements Labelling {
    private static final Pattern GOOD =
            Pattern.compile("(?i)1|yes|true|good|positive|improved|recovered|emerged|favou?rable");

    private final Column column;
    private final List<String> positive;

    /** Without values to predict, a column of two may name its own with a word such as {@code improved}. */
    public OutcomeColumn(Column column, List<String> values) {
        this.column = column;
        List<String> levels = column.levels();
        positive = values.isEmpty()
                ? levels.stream().filter(GOOD.asMatchPredicate()).toList()
                : values.stream()
                        .map(value -> Condition.level(column, value))
                        .distinct()
                        .toList();
        if (values.isEmpty() && (levels.size() != 2 || positive.size() != 1)) {
            throw new UnusableInputException("Column '" + column.name() + "' holds " + Names.some(levels)
                    + ". Say which of them to predict with --positive.");
        } else if (positive.size() == levels.size()) {
            throw new UnusableInputException("--positive names every value of '" + column.name() + "'. Leave one out.");
        }
    }

    @Override
    public PrognosisExport.Outcomes outcomes() {
        List<String> others = column.levels().stream()
                .filter(level -> !positive.contains(level))
                .toList();
        return new PrognosisExport.Outcomes(
                List.of(String.join(" or ", others), String.join(" or ", positive)),
                "Outcomes were taken from the column '" + column.name() + "'.");
    }

    @Override
    public boolean isPositive(String patient, int[] rows, @Nullable LocalDateTime start, String label)
            throws NotComputableException {
        List<String> values = Arrays.stream(rows)
                .filter(column::has)
                .mapToObj(column::text)
                .distinct()
                .toList();
        if (values.size() != 1) {
            throw new NotComputableException(
                    "Column '" + column.name() + (values.isEmpty() ? "' is empty." : "' differs between the rows."));
        }
        return positive.contains(values.get(0));
    }
}
