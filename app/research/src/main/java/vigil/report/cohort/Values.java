package vigil.report.cohort;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import vigil.json.Json;
import vigil.report.Numbers;
import vigil.stats.Interval;

/** Named values in order: a row of a CSV table, and an object in JSON. */
public record Values(Map<String, @Nullable Object> map) {
    public Values() {
        this(Json.object());
    }

    public Values put(String key, @Nullable Object value) {
        map.put(key, value);
        return this;
    }

    public Values put(String key, OptionalDouble value) {
        return put(key, value.isPresent() ? value.getAsDouble() : null);
    }

    /** Adds the value, and its interval as {@code key_low} and {@code key_high}. */
    public Values put(String key, double value, @Nullable Interval interval) {
        return put(key, value)
                .put(key + "_low", interval == null ? null : interval.low())
                .put(key + "_high", interval == null ? null : interval.high());
    }

    public static List<Map<String, @Nullable Object>> maps(List<Values> rows) {
        return rows.stream().map(Values::map).toList();
    }

    /** Such as {@code 0.42 (0.10 to 0.71)}. */
    public static String text(double value, @Nullable Interval interval) {
        return Numbers.fixed(value, 2) + (interval == null ? "" : " (" + Numbers.range(interval) + ")");
    }

    /** {@code p = 0.032}, or {@code p < 0.001}. */
    public static String p(double pValue) {
        return Numbers.namedPValue(pValue);
    }
}
