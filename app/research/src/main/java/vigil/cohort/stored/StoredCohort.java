package vigil.cohort.stored;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vigil.analysis.AnalysisSettings;
import vigil.build.Version;
import vigil.clinical.PatientRecords;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Methods;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.rows.SettingsText;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Condition;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** The store's finished recordings as a cohort. */
public final class StoredCohort {
    private StoredCohort() {}

    /** Conditions on clinical columns apply first, so that recordings which they rule out are never analysed. */
    public static Cohort of(Store store, AnalysisSettings settings, List<Condition> conditions, Progress progress) {
        List<StoredRecording> all = store.recordings().list();
        List<StoredRecording> finished = finished(store, all);
        ClinicalColumns clinical = new ClinicalColumns(new PatientRecords(store).all());
        Cohort cohort = Cohort.of(clinical.table(finished), "Vigil's store");
        CohortTable known = cohort.table();
        Map<Boolean, List<Condition>> byTime = conditions.stream()
                .collect(Collectors.partitioningBy(
                        condition -> known.find(condition.column()).isPresent()));
        List<Condition> later = Objects.requireNonNull(byTime.get(false));
        // A misspelt clinical column is found now, not after hours of analysis.
        later.stream()
                .filter(condition -> !condition.column().contains("."))
                .filter(condition -> ClinicalColumns.RESERVED.stream().noneMatch(condition.column()::equalsIgnoreCase))
                .forEach(condition -> known.column(condition.column()));
        cohort = cohort.where(Objects.requireNonNull(byTime.get(true)));

        Set<String> ids = Set.copyOf(cohort.table().levels(CohortTable.RECORDING));
        List<StoredRecording> used =
                finished.stream().filter(one -> ids.contains(one.id())).toList();
        StoredMarkers markers = new StoredMarkers(store, settings, used);
        List<String> warnings = new ArrayList<>(markers.gather(progress));
        warnings.addAll(clinical.warnings(used));
        if (finished.size() < all.size()) {
            warnings.add("Left out, because still running: " + Numbers.count(all.size() - finished.size(), "recording")
                    + ".");
        }
        String made = SettingsText.of(settings.cleaning()) + " version=" + Version.current();
        List<Column> columns = new ArrayList<>(cohort.table().columns());
        columns.add(Column.ofWords(CohortTable.SETTINGS, Collections.nCopies(used.size(), made)));
        columns.addAll(markers.columns());
        CohortTable table =
                ReviewFlags.with(Methods.with(new CohortTable(columns), AnalysisMethod.CURRENT), markers.screenings());
        return new Cohort(table, cohort.steps(), warnings).where(later);
    }

    /** The clinical columns alone, for an analysis that reads the signals itself. */
    public static Cohort withoutMarkers(Store store) {
        ClinicalColumns clinical = new ClinicalColumns(new PatientRecords(store).all());
        return Cohort.of(clinical.table(finished(store, store.recordings().list())), "Vigil's store");
    }

    private static List<StoredRecording> finished(Store store, List<StoredRecording> all) {
        List<StoredRecording> finished = ordered(all.stream()
                .filter(one -> one.state() != RecordingState.RECORDING)
                .toList());
        if (finished.isEmpty()) {
            throw new UnusableInputException("There are no finished recordings in " + store.folder()
                    + ". Record, import or sync some, or give a table with --table.");
        }
        return finished;
    }

    /** By patient, then by time; a patient with an undated recording keeps the order of arrival. */
    private static List<StoredRecording> ordered(List<StoredRecording> recordings) {
        Map<String, List<StoredRecording>> byPatient = recordings.stream()
                .collect(Collectors.groupingBy(StoredRecording::patient, TreeMap::new, Collectors.toList()));
        return byPatient.values().stream()
                .flatMap(own -> own.stream().allMatch(one -> one.origin().start() != null)
                        ? own.stream()
                                .sorted(Comparator.comparing(one ->
                                        Objects.requireNonNull(one.origin().start())))
                        : own.stream())
                .toList();
    }
}
