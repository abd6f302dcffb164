package vigil.intervention.group;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import vigil.models.intervention.study.Band;

/**
 * One patient in one period.
 *
 * @param improvement in CRS-R points, and zero for a decline; empty if it is not known
 * @param signature null for a row of a user's table, which holds the bands only
 */
public record Case(
        String patient,
        OptionalDouble improvement,
        Map<Band, Double> bands,
        @Nullable Signature signature) {

    public double relevance(Band band) {
        return Objects.requireNonNull(bands.get(band));
    }

    /** Each fold as if it were a patient, which is how the paper counts. */
    List<Case> folds() {
        return signature == null
                ? List.of()
                : signature.folds().stream()
                        .map(fold -> new Case(patient, improvement, fold, null))
                        .toList();
    }
}
