package vigil.protocol;

import org.jspecify.annotations.Nullable;

/**
 * What happens during a recording.
 *
 * @param name the built-in name, or the file's without its ending
 * @param title a word or two, for a button
 * @param task null at rest
 */
public record Protocol(
        String name,
        String title,
        String description,
        double seconds,
        @Nullable Task task) {}
