package vigil.clinical.sheet;

import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.DateOrder;
import vigil.clinical.fields.When;

/**
 * What the user knows about a spreadsheet.
 *
 * @param ofScores it must hold CRS-R scores, and its free columns describe those rather than the patients
 * @param order of day and month
 * @param undated the date of scores that have none
 */
public record SheetOptions(
        boolean ofScores,
        @Nullable DateOrder order,
        @Nullable When undated) {}
