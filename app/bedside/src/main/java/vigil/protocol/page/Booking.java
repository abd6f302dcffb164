package vigil.protocol.page;

import java.util.Objects;
import vigil.protocol.Protocol;
import vigil.protocol.Task;
import vigil.recorder.Plan;

/** A protocol with a task, and the recording that it is to run in. */
public record Booking(Protocol protocol, Plan plan, long seed) {
    Task task() {
        return Objects.requireNonNull(protocol.task());
    }
}
