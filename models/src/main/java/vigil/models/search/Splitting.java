package vigil.models.search;

import java.util.List;
import vigil.stats.Fold;
import vigil.stats.Folds;

/** How patients are dealt into folds. With as many folds as patients, each is left out alone. */
public record Splitting(int folds, long seed) {
    /** Beyond this, leaving each patient out alone costs much and gains nothing. */
    private static final int MOST_LEFT_OUT_ALONE = 100;

    public static final int USUAL_FOLDS = 10;

    public static Splitting leaveOneOut(Cases cases, long seed) {
        int patients = cases.patientCount();
        return new Splitting(patients <= MOST_LEFT_OUT_ALONE ? patients : USUAL_FOLDS, seed);
    }

    List<Fold> of(Cases cases) {
        return folds >= cases.patientCount()
                ? Folds.leaveOnePatientOut(cases.patients())
                : Folds.byPatient(cases.patients(), cases.labels(), folds, seed);
    }
}
