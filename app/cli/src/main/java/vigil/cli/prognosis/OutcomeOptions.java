package vigil.cli.prognosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.clinical.PatientRecords;
import vigil.cohort.prognosis.CrsrRise;
import vigil.cohort.prognosis.Labelling;
import vigil.cohort.prognosis.OutcomeColumn;
import vigil.cohort.rows.Cohort;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;

/** Where a prognosis study's labels come from, as a mixin. */
final class OutcomeOptions {
    private static final int THREE_MONTHS = 90;

    @Option(
            names = {"--outcome", "--target"},
            paramLabel = "COLUMN",
            description = "Predict this column (default: whether the stored CRS-R total rose).")
    private @Nullable String column;

    @Option(
            names = "--positive",
            split = ",",
            paramLabel = "VALUE",
            description = "The column's values to predict (default: a word such as improved, yes or 1).")
    private List<String> positive = new ArrayList<>();

    @Option(
            names = "--follow-up-days",
            paramLabel = "N",
            description = "When the CRS-R is compared, give or take a third (default: 90).")
    private @Nullable Integer days;

    Labelling value(Cohort cohort, Store store) {
        if (column == null ? !positive.isEmpty() : days != null) {
            throw new UnusableInputException("--positive goes with --outcome COLUMN, and --follow-up-days without it.");
        }
        return column == null
                ? new CrsrRise(new PatientRecords(store).all(), days == null ? THREE_MONTHS : days)
                : new OutcomeColumn(cohort.table().varying(column), positive);
    }
}
