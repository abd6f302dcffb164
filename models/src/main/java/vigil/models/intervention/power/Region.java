package vigil.models.intervention.power;

import java.util.Locale;
import vigil.dsp.montage.Sites;

/** Borra's groups of electrodes, widened to the 10-10 system. A channel that is no scalp site is only in {@link #ALL}. */
public enum Region {
    FRONTAL("Fp|AF|F"),
    CENTRAL("FC|FT|C|T|CP|TP"),
    PARIETAL("P|PO|O|I"),
    ALL("");

    private final String rows;

    Region(String rows) {
        this.rows = rows;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean holds(String label) {
        return this == ALL || (Sites.position(label).isPresent() && label.matches("(" + rows + ")(z|\\d+)"));
    }
}
