package vigil.store;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Something known about a patient, a recording or a unit, with every version it has had.
 *
 * @param subject the study code, the recording's id or the unit's fingerprint
 * @param history oldest first, in an order that is the same on every machine
 */
public record Fact(String subject, String kind, String key, List<Revision> history) {
    public Fact {
        history = List.copyOf(history);
    }

    /** The subject of a fact about a patient. */
    public String patient() {
        return subject;
    }

    /** The revisions that nothing has replaced. There are several after two sides changed the fact. */
    public List<Revision> heads() {
        Set<String> replaced = new HashSet<>();
        history.forEach(revision -> replaced.addAll(revision.parents()));
        return history.stream()
                .filter(revision -> !replaced.contains(revision.id()))
                .toList();
    }

    /** The present values: none if withdrawn, and more than one only in a conflict. */
    public List<String> values() {
        return heads().stream()
                .map(Revision::json)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Whether two sides disagree. Putting the fact again settles it. */
    public boolean inConflict() {
        return heads().stream().map(Revision::json).distinct().count() > 1;
    }
}
