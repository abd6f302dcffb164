package vigil.cohort.prognosis;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.markers.NotComputableException;
import vigil.models.prognosis.PrognosisExport;

/** Where a patient's outcome comes from. */
public sealed interface Labelling permits CrsrRise, OutcomeColumn {
    PrognosisExport.Outcomes outcomes();

    /** Doubts about the records that the patient's outcome rests on. */
    default List<String> warnings(String patient) {
        return List.of();
    }

    /**
     * Whether the outcome is the one that is predicted.
     *
     * @param rows the rows of the cohort's table that belong to the visit
     * @param start of the visit's first task recording
     * @param label of that recording
     */
    boolean isPositive(String patient, int[] rows, @Nullable LocalDateTime start, String label)
            throws NotComputableException;
}
