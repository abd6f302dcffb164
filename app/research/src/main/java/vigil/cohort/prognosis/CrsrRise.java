package vigil.cohort.prognosis;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vigil.clinical.Assessment;
import vigil.clinical.Patient;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.NotComputableException;
import vigil.models.prognosis.PrognosisExport;

/** The label of Li et al. (2024): the CRS-R total is higher at follow-up than at the recording. */
public final class CrsrRise implements Labelling {
    private final Map<String, Patient> patients = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final int days;

    /** A follow-up may be a third of that time early or late. */
    public CrsrRise(List<Patient> known, int days) {
        if (days < 1) {
            throw new UnusableInputException("--follow-up-days must be at least 1, not " + days + ".");
        }
        known.forEach(patient -> patients.put(patient.code(), patient));
        this.days = days;
    }

    @Override
    public PrognosisExport.Outcomes outcomes() {
        return new PrognosisExport.Outcomes(
                List.of("not improved", "improved"),
                "Improved means that the CRS-R total had risen at the assessment nearest to " + days
                        + " days after the first (" + window() + ").");
    }

    @Override
    public boolean isPositive(String code, int[] rows, @Nullable LocalDateTime start, String label)
            throws NotComputableException {
        Patient patient = patients.get(code);
        if (patient == null || patient.assessments().isEmpty()) {
            throw new NotComputableException("There is no CRS-R score. Add scores, or name a column with --outcome.");
        }
        Assessment first = patient.assessmentFor(start, label)
                .or(() -> patient.assessments().stream().findFirst().filter(earliest -> start == null))
                .orElseThrow(() -> new NotComputableException("There is no CRS-R score within " + Patient.NEAR_DAYS
                        + " days of the task recording, and none with its label."));
        Assessment followUp = patient.assessments().stream()
                .filter(later -> daysOff(first, later) <= days / 3)
                .min(Comparator.comparingLong(later -> daysOff(first, later)))
                .orElseThrow(
                        () -> new NotComputableException(
                                "There is no follow-up CRS-R score " + window()
                                        + " after the first. Those lost to follow-up are often the worst off: --outcome can count them."));
        return followUp.score().total() > first.score().total();
    }

    @Override
    public List<String> warnings(String code) {
        Patient patient = patients.get(code);
        return patient == null ? List.of() : patient.warnings();
    }

    private long daysOff(Assessment first, Assessment later) {
        return Math.abs(
                ChronoUnit.DAYS.between(first.when().date(), later.when().date()) - days);
    }

    private String window() {
        return (days - days / 3) + " to " + (days + days / 3) + " days";
    }
}
