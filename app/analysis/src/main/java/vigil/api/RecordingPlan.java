package vigil.api;

import org.jspecify.annotations.Nullable;
import vigil.recorder.Plan;

/** Whom to record, and for how long. */
public final class RecordingPlan {
    private final Plan plan;

    private RecordingPlan(String patient, String label, @Nullable Double seconds) {
        plan = VigilException.from(() -> new Plan(patient, label, seconds, null));
    }

    /** Until it is stopped. Give the study code, never a name. A new code adds a patient. */
    public static RecordingPlan forPatient(String code) {
        return new RecordingPlan(code, "", null);
    }

    /** Ends after exactly that many seconds of samples. */
    public RecordingPlan withSeconds(double seconds) {
        return new RecordingPlan(plan.patient(), plan.label(), seconds);
    }

    /** A note for the list of recordings, such as {@code before}. */
    public RecordingPlan withLabel(String label) {
        return new RecordingPlan(plan.patient(), label, plan.seconds());
    }

    Plan plan() {
        return plan;
    }
}
