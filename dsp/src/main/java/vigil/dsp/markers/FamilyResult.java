package vigil.dsp.markers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.review.ReviewItem;

/**
 * What one family, or one model, found. Keys are full names such as {@code spectrum.Pz.delta}, in a stable order.
 *
 * @param spreads marker → its standard deviation over repeated draws of epochs, where the family measures one
 * @param unavailable the family's name, a marker's name or the common start of several → why there is no value
 * @param links band → directed links
 * @param maps marker → channel → value, for the markers that sum up the whole scalp
 * @param review what a clinician should look at, timed from the start of the signal
 */
public record FamilyResult(
        String family,
        Map<String, MarkerValue> markers,
        Map<String, Double> spreads,
        Map<String, String> unavailable,
        List<String> warnings,
        Map<String, List<Link>> links,
        Map<String, Map<String, Double>> maps,
        @Nullable Detail detail,
        List<ReviewItem> review) {
    public FamilyResult {
        markers = orderedCopy(markers);
        spreads = orderedCopy(spreads);
        unavailable = orderedCopy(unavailable);
        warnings = List.copyOf(warnings);
        links = orderedCopy(links);
        maps = orderedCopy(maps);
        review = List.copyOf(review);
    }

    /** With nothing to review. */
    public FamilyResult(
            String family,
            Map<String, MarkerValue> markers,
            Map<String, Double> spreads,
            Map<String, String> unavailable,
            List<String> warnings,
            Map<String, List<Link>> links,
            Map<String, Map<String, Double>> maps,
            @Nullable Detail detail) {
        this(family, markers, spreads, unavailable, warnings, links, maps, detail, List.of());
    }

    public static Builder builder(String family) {
        return new Builder(family);
    }

    /** The whole family has no value, for that reason. */
    public static FamilyResult unavailable(String family, String reason) {
        return new FamilyResult(
                family, Map.of(), Map.of(), Map.of(family, reason), List.of(), Map.of(), Map.of(), null);
    }

    public OptionalDouble number(String name) {
        return markers.get(name) instanceof MarkerValue.Numeric number
                ? OptionalDouble.of(number.value())
                : OptionalDouble.empty();
    }

    public Optional<String> word(String name) {
        return markers.get(name) instanceof MarkerValue.Word word ? Optional.of(word.value()) : Optional.empty();
    }

    public <T extends Detail> Optional<T> detail(Class<T> type) {
        return Optional.ofNullable(detail).filter(type::isInstance).map(type::cast);
    }

    private static <V> Map<String, V> orderedCopy(Map<String, V> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** Collects a result. It takes names without the family, such as {@code Pz.delta}. */
    public static final class Builder {
        private final String family;
        private final Map<String, MarkerValue> markers = new LinkedHashMap<>();
        private final Map<String, Double> spreads = new LinkedHashMap<>();
        private final Map<String, String> unavailable = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private final Map<String, List<Link>> links = new LinkedHashMap<>();
        private final Map<String, Map<String, Double>> maps = new LinkedHashMap<>();
        private final List<ReviewItem> review = new ArrayList<>();
        private @Nullable Detail detail;

        private Builder(String family) {
            this.family = family;
        }

        /** A value that is not finite is recorded as unavailable. */
        public Builder put(String name, double value) {
            if (!Double.isFinite(value)) {
                return unavailable(name, "It is not defined for this signal.");
            }
            markers.put(fullName(name), MarkerValue.of(value));
            return this;
        }

        public Builder put(String name, String word) {
            markers.put(fullName(name), MarkerValue.of(word));
            return this;
        }

        /** The mean over the channels that have a finite value. The report draws them on a head. */
        public Builder putMean(String name, List<String> channels, IntToDoubleFunction valueOfChannel) {
            map(name, channels, valueOfChannel);
            return put(
                    name,
                    IntStream.range(0, channels.size())
                            .mapToDouble(valueOfChannel)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN));
        }

        /** Each channel's value, for a marker that is not their mean. */
        public Builder map(String name, List<String> channels, IntToDoubleFunction valueOfChannel) {
            Map<String, Double> values = new LinkedHashMap<>();
            for (int channel = 0; channel < channels.size(); channel++) {
                values.put(channels.get(channel), valueOfChannel.applyAsDouble(channel));
            }
            values.values().removeIf(value -> !Double.isFinite(value));
            maps.put(fullName(name), Collections.unmodifiableMap(values));
            return this;
        }

        public Builder spread(String name, double standardDeviation) {
            spreads.put(fullName(name), standardDeviation);
            return this;
        }

        public Builder unavailable(String name, String reason) {
            unavailable.put(fullName(name), reason);
            return this;
        }

        public Builder warn(String warning) {
            warnings.add(warning);
            return this;
        }

        public Builder links(String band, List<Link> found) {
            links.put(band, List.copyOf(found));
            return this;
        }

        public Builder detail(Detail figures) {
            detail = figures;
            return this;
        }

        public Builder review(List<ReviewItem> stretches) {
            review.addAll(stretches);
            return this;
        }

        public FamilyResult build() {
            return new FamilyResult(family, markers, spreads, unavailable, warnings, links, maps, detail, review);
        }

        private String fullName(String name) {
            return family + "." + name;
        }
    }
}
