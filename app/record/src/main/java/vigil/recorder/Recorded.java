package vigil.recorder;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a recording ended. Whatever went wrong, the samples counted here are in the store.
 *
 * @param failure why it ended early, in plain words; null when it did not
 * @param warnings what went wrong beside the record, such as the live analysis
 */
public record Recorded(String id, long samples, @Nullable String failure, List<String> warnings) {}
