package vigil.protocol.page;

import vigil.protocol.Protocol;
import vigil.protocol.Schedule;
import vigil.recorder.Plan;

/** A protocol with trials, and the recording that it is to run in. */
public record Booking(Protocol protocol, Plan plan, long seed) {
    Schedule schedule() {
        return protocol.cues().draw(seed);
    }

    /** Whatever the seeds. Cues need not have an equality of their own, so what they draw is compared. */
    boolean sameTestAs(Booking other) {
        return protocol.name().equals(other.protocol.name())
                && schedule().equals(other.protocol.cues().draw(seed))
                && plan.patient().equals(other.plan.patient());
    }
}
