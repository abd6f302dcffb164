package vigil.intervention.group;

import java.util.Locale;
import vigil.models.intervention.study.Band;

/** The two contrasts of each patient, and their columns in a table. */
public enum Period {
    /** Before against after. */
    TREATMENT(""),
    /** The first recording before the treatment against the second. */
    UNTREATED("untreated.");

    private final String prefix;

    Period(String prefix) {
        this.prefix = prefix;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String improvementColumn() {
        return prefix + "crsr_improvement";
    }

    String relevanceColumn(Band band) {
        return prefix + "relevance." + band.key();
    }
}
