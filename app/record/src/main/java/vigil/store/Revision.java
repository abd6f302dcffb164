package vigil.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a {@link Fact}.
 *
 * @param number 1 for the first; two sides that correct the same revision give the same number
 * @param parents the ids of the revisions that it replaces
 * @param json null when it withdraws the fact
 * @param written wall time in UTC, which is only an annotation
 */
public record Revision(
        String id,
        int number,
        List<String> parents,
        @Nullable String json,
        String written) {
    public Revision {
        parents = List.copyOf(parents);
    }
}
