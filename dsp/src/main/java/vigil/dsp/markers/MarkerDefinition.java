package vigil.dsp.markers;

import java.util.regex.Pattern;

/**
 * One entry of the marker vocabulary.
 *
 * @param pattern the name, in which {@code <channel>}, {@code <region>} or {@code <band>} stands for any one of those
 * @param unit empty for a pure number; {@link #WORD} for a marker that is a word
 * @param meaning a sentence or two for a clinician
 * @param source author and year
 */
public record MarkerDefinition(String pattern, String unit, String meaning, String source) {
    public static final String WORD = "word";

    public boolean matches(String name) {
        String family = pattern.substring(0, pattern.indexOf('.') + 1);
        if (!name.startsWith(family)) {
            return false;
        }
        // Only a channel's label may hold a dot.
        String regex = Pattern.quote(pattern).replace("<channel>", "\\E.+\\Q").replaceAll("<\\w+>", "\\\\E[^.]+\\\\Q");
        return name.matches(regex);
    }
}
