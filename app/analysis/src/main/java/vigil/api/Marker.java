package vigil.api;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.catalog.Repeatability;

/** One marker of an analysis: a number, a word, or the reason why Vigil cannot tell. */
public final class Marker {
    private final String name;
    private final @Nullable MarkerValue value;
    private final @Nullable String reason;

    Marker(String name, @Nullable MarkerValue value, @Nullable String reason) {
        this.name = name;
        this.value = value;
        this.reason = reason;
    }

    /** As in the JSON and in cohort tables, such as {@code spectrum.Cz.theta}. */
    public String name() {
        return name;
    }

    /** Empty for a word, and for a marker that could not be computed. Never NaN. */
    public OptionalDouble number() {
        return value instanceof MarkerValue.Numeric number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
    }

    /** For a marker that is a word, such as {@code background.voltage}. */
    public Optional<String> word() {
        return value instanceof MarkerValue.Word word ? Optional.of(word.value()) : Optional.empty();
    }

    /** Present exactly when there is neither a number nor a word. */
    public Optional<String> whyUnavailable() {
        return Optional.ofNullable(reason);
    }

    /** Empty for a pure number, a word and a model's output. */
    public Optional<String> unit() {
        return Families.define(name)
                .map(MarkerDefinition::unit)
                .filter(unit -> !unit.isEmpty() && !unit.equals(MarkerDefinition.WORD));
    }

    /** Whether it was seen to differ much between runs of the same healthy person. */
    public boolean repeatsPoorly() {
        return Repeatability.isPoor(name);
    }

    @Override
    public String toString() {
        return name + ": " + (value == null ? "none. " + reason : value.plain());
    }
}
