package vigil.clinical.sheet;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.DateOrder;
import vigil.clinical.fields.When;

/**
 * What the user knows about a spreadsheet.
 *
 * @param ofScores it must hold CRS-R scores, and its free columns describe those rather than the patients
 * @param order of day and month
 * @param charset null to work it out
 * @param undated the date of scores that have none
 */
public record SheetOptions(
        boolean ofScores,
        @Nullable DateOrder order,
        @Nullable Charset charset,
        @Nullable When undated) {}
