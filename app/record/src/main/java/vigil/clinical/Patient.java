package vigil.clinical;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.Fields;

/**
 * What is known about a patient now. A value that two sides changed differently is left out until someone settles it.
 *
 * @param fields by name, as {@link Fields} spells and orders them
 * @param assessments in order of time
 * @param conflicts a sentence for each value that is left out
 */
public record Patient(String code, Map<String, String> fields, List<Assessment> assessments, List<String> conflicts) {
    /** The state of such a patient can change within a week or two, so a score further away is not the recording's. */
    public static final int NEAR_DAYS = 7;

    public Patient {
        Map<String, String> ordered = new TreeMap<>(Fields.ORDER);
        ordered.putAll(fields);
        fields = Collections.unmodifiableMap(ordered);
        assessments = assessments.stream()
                .sorted(Comparator.comparing(Assessment::when))
                .toList();
        conflicts = List.copyOf(conflicts);
    }

    public Optional<Assessment> latest() {
        return assessments.stream().reduce((earlier, later) -> later);
    }

    /**
     * The score that belongs to a recording: the one with its label, else the nearest within {@link #NEAR_DAYS}. If the
     * patient has a single score and the recording has no date, it is that one.
     */
    public Optional<Assessment> assessmentFor(@Nullable LocalDateTime start, String label) {
        List<Assessment> labelled = assessments.stream()
                .filter(one -> !label.isBlank() && one.label().equalsIgnoreCase(label.strip()))
                .toList();
        List<Assessment> candidates = labelled.isEmpty() ? assessments : labelled;
        if (start == null || labelled.size() == 1) {
            return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
        }
        return candidates.stream()
                .filter(one -> Math.abs(ChronoUnit.DAYS.between(
                                start.toLocalDate(), one.when().date()))
                        <= NEAR_DAYS)
                .min(Comparator.comparing(
                        one -> Duration.between(start, one.when().orNoon()).abs()));
    }

    /**
     * The clinical columns of a recording's row in a cohort table; what is unknown is absent. Besides the fields there
     * are {@code diagnosis}, {@code crsr_total}, {@code crsr_auditory} and so on, and {@code crsr_date}.
     */
    public Map<String, String> columns(@Nullable LocalDateTime start, String label) {
        Map<String, String> columns = new LinkedHashMap<>(fields);
        Optional<Assessment> assessment = assessmentFor(start, label);
        // A unit's clock may be years off, so the examination's date is the better witness.
        LocalDate day = assessment.map(one -> one.when().date()).orElse(start == null ? null : start.toLocalDate());
        String injury = fields.get(Fields.INJURY_DATE);
        if (day != null && injury != null && !day.isBefore(LocalDate.parse(injury))) {
            columns.put(Fields.DAYS_SINCE_INJURY, Long.toString(ChronoUnit.DAYS.between(LocalDate.parse(injury), day)));
        }
        assessment.ifPresent(one -> {
            one.score()
                    .json()
                    .forEach((key, value) ->
                            columns.put(key.equals("diagnosis") ? key : "crsr_" + key, value.toString()));
            columns.put("crsr_date", one.when().date().toString());
        });
        return columns;
    }

    /** Says why, when the patient has scores and none belongs to that recording. */
    public Optional<String> whyUnscored(@Nullable LocalDateTime start, String label) {
        if (assessments.isEmpty() || assessmentFor(start, label).isPresent()) {
            return Optional.empty();
        }
        String cause = start == null
                ? "it has no date"
                : "none is within " + NEAR_DAYS + " days of its date, " + start.toLocalDate();
        return Optional.of("A recording of " + code + " has no CRS-R score, because " + cause
                + ". To tie them, give the score the recording's label ('vigil crsr correct " + code
                + " DATE --set-label LABEL').");
    }

    /** Conflicts, and totals that are not their sums. */
    public List<String> warnings() {
        Stream<String> totals = assessments.stream()
                .flatMap(one -> one.flag().map(flag -> code + ", " + one.name() + ": " + flag).stream());
        return Stream.concat(conflicts.stream(), totals).toList();
    }
}
