package vigil.formats.eeglab;

import java.util.List;
import java.util.Map;
import vigil.dsp.NumberText;

/**
 * A MATLAB array, reduced to what a data set's description needs.
 *
 * @param text of a character array, else empty
 * @param number the first of a numeric array, else NaN
 * @param elements of a structure array
 */
record MatValue(String text, double number, List<Map<String, MatValue>> elements) {
    static final MatValue EMPTY = new MatValue("", Double.NaN, List.of());

    static MatValue field(Map<String, MatValue> structure, String name) {
        return structure.getOrDefault(name, EMPTY);
    }

    /** EEGLAB keeps event types and labels as text or as numbers. */
    String asText() {
        return Double.isFinite(number) ? NumberText.plain(number) : text;
    }
}
