package vigil.cohort.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.clinical.Patient;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Levels;
import vigil.store.StoredRecording;

/** What is known about each recording before its signal is looked at. */
final class ClinicalColumns {
    private static final int MOST_WARNINGS = 10;
    private static final String DIAGNOSIS = "diagnosis";

    /** The columns without a dot that come with the markers. */
    static final Set<String> RESERVED = Set.of(
            CohortTable.SETTINGS,
            CohortTable.METHOD,
            CohortTable.REVIEW_FLAG,
            CohortTable.REVIEW_SHARE,
            "clean_seconds");

    private final Map<String, Patient> patients = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ClinicalColumns(List<Patient> known) {
        known.forEach(patient -> patients.put(patient.code(), patient));
    }

    CohortTable table(List<StoredRecording> recordings) {
        List<Column> columns = new ArrayList<>(List.of(
                words(CohortTable.PATIENT, recordings, StoredRecording::patient),
                words(CohortTable.RECORDING, recordings, StoredRecording::id),
                words("label", recordings, StoredRecording::label),
                words(
                        "date",
                        recordings,
                        one -> one.origin().start() == null
                                ? ""
                                : one.origin().start().toLocalDate().toString()),
                Column.ofNumbers(
                        "seconds",
                        recordings.stream()
                                .mapToDouble(StoredRecording::seconds)
                                .toArray()),
                words(CohortTable.SIMULATED, recordings, one -> one.origin().simulated() ? "yes" : "no"),
                words(
                        CohortTable.REFERENCE,
                        recordings,
                        one -> Objects.requireNonNullElse(one.origin().reference(), ""))));
        Set<String> taken = Stream.concat(RESERVED.stream(), columns.stream().map(Column::name))
                .collect(Collectors.toSet());
        List<Map<String, String>> rows = recordings.stream().map(this::row).toList();
        rows.stream().flatMap(row -> row.keySet().stream()).distinct().forEach(field -> {
            List<String> cells =
                    rows.stream().map(row -> row.getOrDefault(field, "")).toList();
            columns.add(Column.parse(
                    taken.contains(field) ? "patient_" + field : field,
                    cells,
                    Levels::number,
                    row -> "Patient " + recordings.get(row).patient() + " has '" + cells.get(row) + "' for " + field
                            + ", where others have a number. Change it with 'vigil patient correct'."));
        });
        return new CohortTable(columns);
    }

    /** Conflicts, totals that are not their sums, and recordings that no score belongs to. */
    List<String> warnings(List<StoredRecording> recordings) {
        List<String> all = recordings.stream()
                .flatMap(one -> Stream.concat(
                        patient(one).warnings().stream(),
                        patient(one).whyUnscored(one.origin().start(), one.label()).stream()))
                .distinct()
                .toList();
        return all.size() <= MOST_WARNINGS
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_WARNINGS),
                                Stream.of("There are " + (all.size() - MOST_WARNINGS)
                                        + " more such notes on clinical records."))
                        .toList();
    }

    /** The papers compare UWS with MCS, so {@code state} is the diagnosis without its plus or minus. */
    private Map<String, String> row(StoredRecording recording) {
        Map<String, String> row = patient(recording).columns(recording.origin().start(), recording.label());
        String diagnosis = row.get(DIAGNOSIS);
        if (diagnosis != null) {
            row.putIfAbsent(
                    "state",
                    diagnosis.endsWith("+") || diagnosis.endsWith("-")
                            ? diagnosis.substring(0, diagnosis.length() - 1)
                            : diagnosis);
        }
        return row;
    }

    private Patient patient(StoredRecording recording) {
        return patients.computeIfAbsent(recording.patient(), code -> new Patient(code, Map.of(), List.of(), List.of()));
    }

    private static Column words(String name, List<StoredRecording> recordings, Function<StoredRecording, String> word) {
        return Column.ofWords(name, recordings.stream().map(word).toList());
    }
}
