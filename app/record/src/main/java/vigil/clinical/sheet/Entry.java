package vigil.clinical.sheet;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.clinical.Assessment;

/** What one row of a spreadsheet says, checked. */
record Entry(
        long row,
        String code,
        Map<String, String> fields,
        @Nullable Assessment assessment) {}
