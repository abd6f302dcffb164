package vigil.dsp.signal;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * How a recording was made, as far as is known.
 *
 * @param simulated true for signal that no person produced; it must be marked wherever it shows
 * @param mainsHz 50 or 60
 * @param reference the reference electrode, such as {@code Fpz}
 * @param start wall time, which is only an annotation: a unit may boot in the wrong year
 */
public record Origin(
        boolean simulated,
        @Nullable Integer mainsHz,
        @Nullable String reference,
        @Nullable LocalDateTime start) {
    public static final Origin UNKNOWN = new Origin(false, null, null, null);
    public static final Origin SIMULATED = new Origin(true, null, null, null);
}
