package vigil.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import vigil.json.Json;
import vigil.store.db.Row;

/** The live markers at one time of a recording, by name. A value that could not be computed is left out. */
public record TrendRow(double seconds, Map<String, Double> values) {
    public TrendRow {
        Map<String, Double> finite = new LinkedHashMap<>(values);
        finite.values().removeIf(value -> !Double.isFinite(value));
        values = Collections.unmodifiableMap(finite);
    }

    static TrendRow of(Row row) {
        Map<String, Double> values = new LinkedHashMap<>();
        Json.readObject(row.text("json")).forEach((name, value) -> values.put(name, ((Number) value).doubleValue()));
        return new TrendRow(row.real("time_s"), values);
    }
}
