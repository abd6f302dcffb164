package vigil.clinical;

import org.jspecify.annotations.Nullable;

/**
 * One step in a patient's history.
 *
 * @param written wall time in UTC, as the clock of that machine had it
 * @param subject a field's name, or a score's, such as {@code CRS-R 2025-04-03}
 * @param value null when it was withdrawn
 * @param reason may be empty
 */
public record Change(
        String written,
        String subject,
        int revision,
        @Nullable String value,
        String reason) {}
