package vigil.store.exchange;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The tables that travel. These columns are part of the bundle format, whatever becomes of the schema. */
public enum Table {
    ERASURE("id", "id"),
    PATIENT("code", "code"),
    FACT("id", "id patient kind key revision parents json written"),
    RECORDING(
            "id",
            "id patient label device state rate_hz measured_rate_hz samples encoding simulated mains_hz reference start"
                    + " fingerprint version"),
    CHANNEL("position", "recording position label kind unit units_per_count units_at_zero min_count max_count"),
    GAP("first_sample", "recording first_sample samples reason"),
    NOTICE("position", "recording position onset_s kind text"),
    TREND("time_s", "recording time_s json"),
    EVENT("seq", "id recording onset_s duration_s text late"),
    RESULT("seq", "id patient recording kind settings version models json");

    private final String order;
    private final String columns;

    Table(String order, String columns) {
        this.order = order;
        this.columns = columns;
    }

    String sqlName() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    String select(String condition) {
        return "SELECT * FROM " + sqlName() + " WHERE " + condition + " ORDER BY " + order;
    }

    String insertIfNew() {
        return "INSERT INTO " + sqlName() + " (" + columns.replace(' ', ',') + ") VALUES ("
                + String.join(",", Collections.nCopies(columns().size(), "?")) + ") ON CONFLICT DO NOTHING";
    }
}
