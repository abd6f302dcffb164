package vigil.intervention.group;

import java.util.List;
import java.util.Locale;

/** Patients by their CRS-R. One whose improvement is not known is only in {@link #ALL}. */
public enum Group {
    ALL,
    IMPROVERS,
    OTHERS;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<Case> of(List<Case> cases) {
        return cases.stream().filter(this::holds).toList();
    }

    private boolean holds(Case one) {
        return this == ALL || one.improvement().stream().anyMatch(points -> (points > 0) == (this == IMPROVERS));
    }
}
