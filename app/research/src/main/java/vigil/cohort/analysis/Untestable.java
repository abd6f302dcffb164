package vigil.cohort.analysis;

import java.util.List;
import java.util.Map;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;

/** Markers that an analysis had to leave out. */
final class Untestable {
    private Untestable() {}

    static void refuseIfAll(List<?> tested, Map<String, String> reasons) {
        if (tested.isEmpty()) {
            throw new UnusableInputException(
                    "No marker can be tested. " + list(reasons) + " Choose other markers or rows.");
        }
    }

    static String list(Map<String, String> reasons) {
        return Names.some(reasons.entrySet().stream()
                        .map(reason -> reason.getKey() + ": " + reason.getValue())
                        .toList())
                + ".";
    }
}
