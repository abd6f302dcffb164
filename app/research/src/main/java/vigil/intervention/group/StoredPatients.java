package vigil.intervention.group;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Methods;
import vigil.cohort.rows.ReviewFlags;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Column;
import vigil.cohort.table.Levels;
import vigil.cohort.table.Names;
import vigil.dsp.AnalysisMethod;
import vigil.dsp.UnusableInputException;
import vigil.intervention.StoredInterventions;
import vigil.intervention.StoredInterventions.Settings;
import vigil.json.Json;
import vigil.models.card.Fields;
import vigil.models.intervention.study.Band;
import vigil.store.Result;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Joins each patient's newest stored result with today's clinical record, so a corrected score needs no new training. */
public final class StoredPatients {
    private final Store store;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Map<String, Map<Period, Signature>> signatures = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private StoredPatients(Store store) {
        this.store = store;
    }

    /**
     * Results of different settings or methods are never mixed. Of the wanted settings, those with the most patients are
     * used; but the present method comes first as soon as it has the two that a test needs.
     */
    public static InterventionCohort of(Store store, Predicate<Settings> wanted) {
        Map<Settings, List<Result>> all = StoredInterventions.newestBySettings(store);
        if (all.isEmpty()) {
            throw new UnusableInputException(
                    "There is no stored intervention result in " + store.folder()
                            + ". Run 'vigil intervention' on each patient's stored recordings first; a result from files is not kept.");
        }
        Map.Entry<Settings, List<Result>> chosen = all.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .max(Comparator.<Map.Entry<Settings, List<Result>>, Boolean>comparing(
                                entry -> entry.getKey().method() == AnalysisMethod.CURRENT
                                        && entry.getValue().size() > 1)
                        .thenComparingInt(entry -> entry.getValue().size())
                        .thenComparingInt(entry -> entry.getKey().passes()))
                .orElseThrow(() ->
                        new UnusableInputException("No stored result has those settings. There are results with: "
                                + String.join(
                                        "; ",
                                        all.keySet().stream()
                                                .map(Settings::text)
                                                .distinct()
                                                .toList()) + "."));
        StoredPatients patients = new StoredPatients(store);
        chosen.getValue().forEach(patients::add);
        patients.noteLeftOut(all, chosen.getKey());
        Cohort cohort = Cohort.of(
                ReviewFlags.filled(
                        Methods.with(patients.table(), chosen.getKey().method())),
                "Vigil's store, each with the newest result of 'vigil intervention "
                        + chosen.getKey().text() + "'");
        return new InterventionCohort(
                new Cohort(cohort.table(), cohort.steps(), patients.warnings), patients.signatures);
    }

    private void add(Result result) {
        Fields json = new Fields(Json.readObject(result.json()), "The stored result of " + result.patient());
        Patient patient = new PatientRecords(store).get(result.patient());
        Map<String, String> row = new LinkedHashMap<>();
        row.put(CohortTable.PATIENT, result.patient());
        row.put(CohortTable.SIMULATED, json.flag("simulated") ? "yes" : "no");
        row.put(InterventionCohort.VERDICT, json.text("verdict"));
        row.put(CohortTable.REVIEW_FLAG, json.has(CohortTable.REVIEW_FLAG) ? json.text(CohortTable.REVIEW_FLAG) : "");
        row.put(
                CohortTable.REVIEW_SHARE,
                json.has(CohortTable.REVIEW_SHARE) ? Double.toString(json.number(CohortTable.REVIEW_SHARE)) : "");
        if (json.has("across_recordings")) {
            row.put(
                    InterventionCohort.AUC_ACROSS,
                    Double.toString(json.object("across_recordings").number("auc")));
        }
        List<String> channels = json.texts("channels");
        List<Fields> before = json.objects("before");
        Map<Period, Signature> own = new EnumMap<>(Period.class);
        own.put(Period.TREATMENT, Signature.read(json, channels));
        put(
                row,
                Period.TREATMENT,
                json,
                Improvement.of(patient, recordings(before), recordings(json.objects("after"))));
        if (json.has("control")) {
            own.put(Period.UNTREATED, Signature.read(json.object("control"), channels));
            put(
                    row,
                    Period.UNTREATED,
                    json.object("control"),
                    Improvement.of(patient, recordings(before.subList(0, 1)), recordings(before.subList(1, 2))));
        }
        patient.fields().forEach(row::putIfAbsent);
        rows.add(row);
        signatures.put(result.patient(), own);
        warnings.addAll(patient.warnings());
    }

    private static void put(Map<String, String> row, Period period, Fields contrast, OptionalDouble improvement) {
        row.put(period.improvementColumn(), improvement.isPresent() ? Double.toString(improvement.getAsDouble()) : "");
        for (Band band : Band.values()) {
            row.put(
                    period.relevanceColumn(band),
                    Double.toString(contrast.object("relevance").number(band.key())));
        }
    }

    private List<StoredRecording> recordings(List<Fields> sessions) {
        return sessions.stream()
                .flatMap(session -> store.recordings().find(session.text("source")).stream())
                .toList();
    }

    private void noteLeftOut(Map<Settings, List<Result>> all, Settings used) {
        Map<String, String> reasons = new TreeMap<>();
        all.forEach((settings, results) -> results.forEach(result -> {
            if (settings.method() == used.method()) {
                reasons.put(result.patient(), "with other settings");
            } else {
                reasons.putIfAbsent(
                        result.patient(),
                        settings.method() < used.method() ? "by the old method" : "by a newer method");
            }
        }));
        reasons.keySet().removeAll(signatures.keySet());
        String advice = used.method() == AnalysisMethod.CURRENT ? " Run them again with " + used.text() + "." : "";
        new TreeMap<>(Names.byReason(reasons))
                .forEach((reason, codes) ->
                        warnings.add("Left out, because analysed " + reason + ": " + Names.some(codes) + "." + advice));
    }

    private CohortTable table() {
        return new CohortTable(rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .map(this::column)
                .toList());
    }

    private Column column(String name) {
        List<String> cells =
                rows.stream().map(row -> row.getOrDefault(name, "")).toList();
        return name.equals(CohortTable.PATIENT)
                ? Column.ofWords(name, cells)
                : Column.parse(
                        name,
                        cells,
                        Levels::number,
                        row -> "Patient " + rows.get(row).get(CohortTable.PATIENT) + " has '" + cells.get(row)
                                + "' for " + name
                                + ", where others have a number. Change it with 'vigil patient correct'.");
    }
}
