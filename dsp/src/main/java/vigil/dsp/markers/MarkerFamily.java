package vigil.dsp.markers;

import java.util.List;
import vigil.dsp.clean.Cleaned;

/** Markers that are computed together. A family holds no state; a new one gets a line in {@code catalog.Families}. */
public interface MarkerFamily {
    /** The first part of its markers' names, and what {@code --only} takes. */
    String name();

    /** What it measures, in a few words. */
    String title();

    List<MarkerDefinition> vocabulary();

    /** Whether it reads the signal before cleaning, and so answers even when every channel was called bad. */
    default boolean looksBeforeCleaning() {
        return false;
    }

    FamilyResult measure(Workbench bench) throws NotComputableException;

    /** Runs this family alone. If the signal does not support it, the result says why. */
    default FamilyResult compute(Cleaned cleaned) {
        return new Workbench(cleaned).run(this);
    }
}
