package vigil.intervention.group;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Methods;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.dsp.UnusableInputException;
import vigil.models.intervention.study.Band;

/**
 * One row a patient, and what the store knows beyond the rows.
 *
 * @param signatures by study code; empty for a user's table
 */
public record InterventionCohort(Cohort cohort, Map<String, Map<Period, Signature>> signatures) {
    static final String VERDICT = "verdict";
    static final String AUC_ACROSS = "auc_across_recordings";

    /** Takes the columns of the report's {@code data.csv}. The source completes "The data were 9 patients from". */
    public static InterventionCohort ofTable(CohortTable table, String source) {
        if (table.patientCount() != table.size()) {
            throw new UnusableInputException(
                    "A patient stands in several rows of " + source + ". Give one row a patient.");
        }
        for (Band band : Band.values()) {
            table.column(Period.TREATMENT.relevanceColumn(band));
        }
        return new InterventionCohort(Cohort.of(ReviewFlags.filled(Methods.filled(table)), source), Map.of());
    }

    public InterventionCohort where(List<Condition> conditions) {
        return new InterventionCohort(cohort.where(conditions), signatures);
    }

    /** Says which method made the results, and how many patients have a recording that is flagged for review. */
    public Cohort reviewed() {
        return Methods.counted(
                ReviewFlags.counted(cohort, "patient"), "run 'vigil intervention' again for each patient");
    }

    /** The patients who have every band's relevance in that period. */
    public List<Case> cases(Period period) {
        List<Case> cases = new ArrayList<>();
        for (int row = 0; row < cohort.table().size(); row++) {
            Map<Band, Double> bands = new EnumMap<>(Band.class);
            for (Band band : Band.values()) {
                number(period.relevanceColumn(band), row).ifPresent(relevance -> bands.put(band, relevance));
            }
            if (bands.size() == Band.values().length) {
                String patient = cohort.table().column(CohortTable.PATIENT).text(row);
                OptionalDouble improvement = number(period.improvementColumn(), row).stream()
                        .map(points -> Math.max(0, points))
                        .findAny();
                cases.add(new Case(
                        patient,
                        improvement,
                        bands,
                        signatures.getOrDefault(patient, Map.of()).get(period)));
            }
        }
        return cases;
    }

    /** Those of the table's columns that are needed to repeat the tests or to judge the patients' own results. */
    public List<String> columns() {
        List<String> names = new ArrayList<>(List.of(VERDICT, AUC_ACROSS));
        for (Period period : Period.values()) {
            names.add(period.improvementColumn());
            Stream.of(Band.values()).map(period::relevanceColumn).forEach(names::add);
        }
        return names.stream()
                .flatMap(name -> cohort.table().find(name).stream())
                .map(Column::name)
                .toList();
    }

    /** Each patient's own verdict, as in JSON; none if the table does not say. */
    public List<String> verdicts() {
        return cohort.table().find(VERDICT).stream()
                .flatMap(column -> IntStream.range(0, column.size()).mapToObj(column::text))
                .toList();
    }

    private OptionalDouble number(String name, int row) {
        Column column = cohort.table()
                .find(name)
                .filter(found -> found.has(row))
                .map(Column::sound)
                .orElse(null);
        if (column != null && !column.isNumeric()) {
            throw new UnusableInputException(
                    "Column '" + name + "' holds words, such as '" + column.text(row) + "', and must hold numbers.");
        }
        return column == null ? OptionalDouble.empty() : OptionalDouble.of(column.numbers()[row]);
    }
}
