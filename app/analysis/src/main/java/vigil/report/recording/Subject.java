package vigil.report.recording;

import org.jspecify.annotations.Nullable;

/**
 * What a report is about.
 *
 * @param name a file's name or a recording's id
 * @param patient the study code; null for a file
 */
public record Subject(
        String name, @Nullable String patient, @Nullable String label) {}
