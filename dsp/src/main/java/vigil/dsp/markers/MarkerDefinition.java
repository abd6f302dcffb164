package vigil.dsp.markers;

import java.util.Optional;

/**
 * One entry of the marker vocabulary.
 *
 * @param pattern the name, in which {@code <channel>}, {@code <region>} or {@code <band>} stands for any one of those
 * @param title a few words that name it within its family
 * @param unit empty for a pure number; {@link #WORD} for a marker that is a word
 * @param meaning a sentence or two for a clinician
 * @param source author and year
 */
public record MarkerDefinition(String pattern, String title, String unit, String meaning, String source) {
    public static final String WORD = "word";

    /** The start of the source of a marker that Vigil derived from a published one. */
    public static final String VARIANT_OF = "Vigil, after ";

    public boolean isVariant() {
        return source.startsWith(VARIANT_OF);
    }

    public boolean matches(String name) {
        return partOf(name).isPresent();
    }

    /** The channel, region or band in a name that matches; an empty text when the pattern has none. */
    public Optional<String> partOf(String name) {
        int open = pattern.indexOf('<');
        if (open < 0) {
            return name.equals(pattern) ? Optional.of("") : Optional.empty();
        }
        String after = pattern.substring(pattern.indexOf('>') + 1);
        int end = name.length() - after.length();
        if (end <= open || !name.regionMatches(0, pattern, 0, open) || !name.endsWith(after)) {
            return Optional.empty();
        }
        // Only a channel's label may hold a dot.
        return Optional.of(name.substring(open, end))
                .filter(part -> !part.contains(".") || pattern.contains("<channel>"));
    }
}
