package vigil.dsp.markers.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.TreeMap;
import vigil.dsp.markers.MarkerDefinition;

/**
 * How well each marker repeated between runs of the same healthy people, as the evidence benchmark measured it. The
 * figure is the one-way intraclass correlation: the share of the variance that lies between people and not between runs.
 */
public final class Repeatability {
    /** Below this, repeatability is called poor (Koo and Li 2016). */
    public static final double POOR_BELOW = 0.5;

    private static final Properties MEASURED = load();

    private Repeatability() {}

    /** Empty for a word, and for a marker that was not measured. */
    public static OptionalDouble of(String marker) {
        String measured = MEASURED.getProperty(marker);
        return measured == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(measured));
    }

    public static boolean isPoor(String marker) {
        return of(marker).orElse(1) < POOR_BELOW;
    }

    /** The measured markers of one entry of the vocabulary, by name. */
    public static Map<String, Double> of(MarkerDefinition definition) {
        Map<String, Double> measured = new TreeMap<>();
        MEASURED.stringPropertyNames().stream()
                .filter(definition::matches)
                .forEach(marker -> measured.put(marker, of(marker).orElseThrow()));
        return measured;
    }

    private static Properties load() {
        Properties measured = new Properties();
        try (InputStream file =
                Objects.requireNonNull(Repeatability.class.getResourceAsStream("repeatability.properties"))) {
            measured.load(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return measured;
    }
}
