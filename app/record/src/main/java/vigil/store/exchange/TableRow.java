package vigil.store.exchange;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.json.Json;
import vigil.store.db.Database;
import vigil.store.db.Row;

/** A row on its way to another store. Columns that are null are left out. */
public record TableRow(Table table, Map<String, Object> values) {
    /** Throws {@link IllegalArgumentException} for a table that does not travel. */
    public static TableRow parse(String json) {
        Map<String, Object> values = Json.readObject(json);
        return new TableRow(Table.valueOf(String.valueOf(values.remove("table")).toUpperCase(Locale.ROOT)), values);
    }

    public String toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("table", table.sqlName());
        json.putAll(values);
        return Json.write(json);
    }

    static TableRow of(Table table, Row row) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String column : table.columns()) {
            Object value = row.value(column);
            if (value != null) {
                values.put(column, value);
            }
        }
        return new TableRow(table, values);
    }

    /** What a receipt calls it. */
    public String item() {
        return Change.item(table, text(table == Table.PATIENT ? "code" : "id"));
    }

    /** Whether it can travel by itself, rather than only as part of its recording. */
    boolean isChange() {
        return switch (table) {
            case ERASURE, PATIENT, FACT, RESULT -> true;
            case EVENT -> Integer.valueOf(1).equals(values.get("late"));
            default -> false;
        };
    }

    String text(String column) {
        if (values.get(column) instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException("a row of " + table.sqlName() + " has no " + column);
    }

    /** A null value empties the column. */
    TableRow with(String column, @Nullable Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.compute(column, (name, old) -> value);
        return new TableRow(table, changed);
    }

    /** Returns false if the store had it. */
    boolean insertIfNew(Database database) {
        return database.update(
                        table.insertIfNew(),
                        table.columns().stream().map(values::get).toArray())
                > 0;
    }
}
