package vigil.cohort.analysis;

import java.util.stream.Stream;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.stats.Mediation;
import vigil.stats.Sample;

/**
 * Whether a cause acts on an outcome through a mediator, over one row a patient.
 *
 * @param ordinal whether the outcome was taken as only ordered
 */
public record Pathway(
        Cohort cohort, Column cause, Column mediator, Column outcome, boolean ordinal, Mediation paths, long seed) {
    private static final int FEWEST = 10;

    /** The columns of X → M → Y, and how to fit them. */
    public record Request(String cause, String mediator, String outcome, boolean ordinal, int draws, long seed) {}

    public static Pathway of(Cohort all, Request request, Repeats repeats, Progress progress) {
        Cohort cohort = repeats.onePerPatient(all.having(request.cause(), request.mediator(), request.outcome()));
        CohortTable table = cohort.table();
        if (table.size() < FEWEST) {
            throw new UnusableInputException("Too few patients: " + table.size()
                    + " have all three values, and a mediation needs " + FEWEST + ".");
        }
        Column cause = table.varying(request.cause());
        Column mediator = table.varying(request.mediator());
        Column outcome = table.varying(request.outcome());
        if (Stream.of(cause, mediator, outcome).distinct().count() < 3) {
            throw new UnusableInputException("--x, --m and --y must be three different columns.");
        }
        boolean ordinal = request.ordinal() || outcome.isOrdinal();
        Mediation paths = Mediation.fit(
                        predictor(cause),
                        predictor(mediator),
                        outcome.numbers(),
                        ordinal,
                        request.draws(),
                        request.seed(),
                        progress)
                .orElseThrow(() -> new UnusableInputException(
                        "The paths cannot be told apart: '" + mediator.name() + "' follows exactly from '"
                                + cause.name() + "', or a column hardly varies. Choose other columns."));
        return new Pathway(cohort, cause, mediator, outcome, ordinal, paths, request.seed());
    }

    private static double[] predictor(Column column) {
        return column.isOrdinal() ? Sample.ranks(column.numbers()) : column.numbers();
    }
}
