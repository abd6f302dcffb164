package vigil.recorder;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Device;
import vigil.dsp.UnusableInputException;
import vigil.store.Patients;

/**
 * What to record.
 *
 * @param label empty for none
 * @param seconds null to go on until stopped
 * @param start the wall time to note; null takes this machine's
 */
public record Plan(
        String patient,
        String label,
        @Nullable Double seconds,
        @Nullable LocalDateTime start) {
    public Plan {
        patient = Patients.requireCode(patient);
        if (seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
            throw new UnusableInputException("A recording's length must be above 0 seconds, not " + seconds + ".");
        }
    }

    long samples(double rateHz) {
        return seconds == null ? Device.NO_LIMIT : Math.max(1, Math.round(seconds * rateHz));
    }
}
