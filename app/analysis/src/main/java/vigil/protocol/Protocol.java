package vigil.protocol;

import org.jspecify.annotations.Nullable;
import vigil.drivers.toml.Section;

/**
 * What happens during a recording: a bedside test with the settings of one file.
 *
 * @param name the built-in name, or the file's without its ending
 * @param title a word or two, for a button
 * @param test the {@link BedsideTest}'s name
 */
public record Protocol(String name, String title, String description, double seconds, String test, Cues cues) {
    /** A counting task, or rest if that is null. */
    public Protocol(String name, String title, String description, double seconds, @Nullable Task task) {
        this(
                name,
                title,
                description,
                seconds,
                Section.wordFor(task == null ? Paradigm.REST : task.paradigm()),
                task == null ? Rest.lasting(seconds) : task);
    }

    /** Null unless the patient counts. */
    public @Nullable Task task() {
        return cues instanceof Task task ? task : null;
    }

    /** False at rest, which needs no page. */
    public boolean hasTrials() {
        return !cues.draw(0).rounds().isEmpty();
    }
}
