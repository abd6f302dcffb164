package vigil.clinical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.Fields;
import vigil.clinical.fields.When;
import vigil.dsp.UnusableInputException;
import vigil.formats.reading.Reading;
import vigil.store.Fact;
import vigil.store.Facts;
import vigil.store.Store;

/** Reads and changes the clinical records of a store. Nothing is overwritten: every change is a new revision. */
public final class PatientRecords {
    private final Store store;
    private final Facts facts;

    /** What storing a value did. */
    public enum Effect {
        ADDED,
        CORRECTED,
        UNCHANGED
    }

    public PatientRecords(Store store) {
        this.store = store;
        this.facts = store.facts();
    }

    /** By code, those with recordings only included. */
    public List<Patient> all() {
        Map<String, List<Fact>> byPatient = Stream.concat(
                        facts.all(StoredForms.FIELD).stream(), facts.all(StoredForms.CRSR).stream())
                .collect(Collectors.groupingBy(Fact::patient));
        return store.patients().codes().stream()
                .map(code -> StoredForms.patient(code, byPatient.getOrDefault(code, List.of())))
                .toList();
    }

    /** An unknown code is an {@link UnusableInputException}. */
    public Patient get(String code) {
        return StoredForms.patient(store.patients().get(code), factsOf(code));
    }

    /** Every value that the patient's fields and scores have had, subject by subject and oldest first. */
    public List<Change> history(String code) {
        return factsOf(store.patients().get(code)).stream()
                .flatMap(StoredForms::changes)
                .toList();
    }

    /** Checks the value as {@link Fields} says, and adds the patient if new. The reason is kept only for a correction. */
    public Effect setField(String code, String name, String value, String reason) {
        String field = Fields.name(name);
        String checked = Fields.value(field, value);
        return put(code, StoredForms.FIELD, field, why -> StoredForms.ofField(checked, why), reason);
    }

    /** Returns false if the field had no value. */
    public boolean clearField(String code, String name) {
        return facts.withdraw(code, StoredForms.FIELD, Fields.name(name));
    }

    /** Adds the patient if new. Another score of the same time and label is corrected by this one. */
    public Effect putScore(String code, Assessment assessment, String reason) {
        return put(code, StoredForms.CRSR, assessment.key(), why -> StoredForms.ofAssessment(assessment, why), reason);
    }

    /** Whether the field had this value once and was corrected or cleared since, as when an old spreadsheet returns. */
    public boolean isOutdated(String code, String field, String value) {
        return facts.find(code, StoredForms.FIELD, field)
                .filter(fact -> StoredForms.outgrew(fact, StoredForms.ofField(value, "")))
                .isPresent();
    }

    /** The same for a score. */
    public boolean isOutdated(String code, Assessment score) {
        return facts.find(code, StoredForms.CRSR, score.key())
                .filter(fact -> StoredForms.outgrew(fact, StoredForms.ofAssessment(score, "")))
                .isPresent();
    }

    public void withdrawScore(String code, Assessment assessment) {
        facts.withdraw(code, StoredForms.CRSR, assessment.key());
    }

    /** Corrects a score, and moves it if its time or label is another. The history has both places. */
    public void replaceScore(String code, Assessment old, Assessment right, String reason) {
        store.atomically(() -> {
            if (old.key().equals(right.key())) {
                putScore(code, right, reason);
            } else if (facts.find(code, StoredForms.CRSR, right.key())
                    .filter(fact -> !fact.values().isEmpty())
                    .isPresent()) {
                throw new UnusableInputException(
                        code + " already has a score for " + right.name() + ". Correct or withdraw that one.");
            } else {
                withdrawScore(code, old);
                facts.put(
                        code,
                        StoredForms.CRSR,
                        right.key(),
                        StoredForms.ofAssessment(right, "was " + old.name() + (reason.isBlank() ? "" : "; " + reason)));
            }
        });
    }

    /** The one score of that day, and of that time and label if given. Of one in conflict, either side stands for it. */
    public Assessment findScore(String code, When when, @Nullable String label) {
        List<Assessment> found = facts.of(code, StoredForms.CRSR).stream()
                .flatMap(fact -> StoredForms.assessments(fact).stream().limit(1))
                .filter(one -> when.time() == null
                        ? one.when().date().equals(when.date())
                        : one.when().equals(when))
                .filter(one -> label == null || one.label().equalsIgnoreCase(label.strip()))
                .toList();
        List<Assessment> exact = found.stream()
                .filter(one ->
                        one.when().equals(when) && (label != null || one.label().isEmpty()))
                .toList();
        if (found.size() == 1 || exact.size() == 1) {
            return (found.size() == 1 ? found : exact).get(0);
        }
        throw new UnusableInputException(
                found.isEmpty()
                        ? code + " has no such score on " + when + ". 'vigil crsr list " + code + "' lists them."
                        : code + " has several scores then: "
                                + Reading.some(
                                        found.stream().map(Assessment::name).toList()) + ". Give the time or --label.");
    }

    private Effect put(String code, String kind, String key, UnaryOperator<String> jsonWithReason, String reason) {
        Optional<Fact> earlier =
                facts.find(code, kind, key).filter(fact -> !fact.values().isEmpty());
        if (earlier.isPresent()
                && !earlier.get().inConflict()
                && StoredForms.holds(earlier.get(), jsonWithReason.apply(""))) {
            return Effect.UNCHANGED;
        }
        facts.put(code, kind, key, jsonWithReason.apply(earlier.isPresent() ? reason : ""));
        return earlier.isPresent() ? Effect.CORRECTED : Effect.ADDED;
    }

    private List<Fact> factsOf(String code) {
        return Stream.concat(facts.of(code, StoredForms.FIELD).stream(), facts.of(code, StoredForms.CRSR).stream())
                .toList();
    }
}
