package vigil.store.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.json.Json;
import vigil.store.db.Database;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKinds;
import vigil.store.db.Row;

/** A row on its way to another store. Columns that are null are left out. */
public record TableRow(RecordKind kind, Map<String, Object> values) {

    public TableRow(Table table, Map<String, Object> values) {
        this(kindOf(table.sqlName(), values, RecordKinds.all()), values);
    }

    /** Throws {@link IllegalArgumentException} for a table that does not travel. */
    public static TableRow parse(String json) {
        return parse(json, RecordKinds.all());
    }

    public static TableRow parse(String json, List<RecordKind> kinds) {
        Map<String, Object> values = Json.readObject(json);
        return new TableRow(kindOf(String.valueOf(values.remove("table")), values, kinds), values);
    }

    public Table table() {
        return Table.of(kind);
    }

    public String toJson() {
        return Json.write(Json.object("table", kind.table()).withAll(values));
    }

    static TableRow of(RecordKind kind, Row row) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (String column : kind.columns()) {
            Object value = row.value(column);
            if (value != null) {
                values.put(column, value);
            }
        }
        return new TableRow(kind, values);
    }

    /** What a receipt calls it. */
    public String item() {
        return new Change(kind, text(kind.key())).item();
    }

    /** Whether it can travel by itself, rather than only as part of its recording. */
    boolean isChange() {
        return kind.direction() != RecordKind.Direction.WITH_RECORDING;
    }

    String text(String column) {
        if (values.get(column) instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException("a row of " + kind.table() + " has no " + column);
    }

    /** A null value empties the column. */
    TableRow with(String column, @Nullable Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.compute(column, (name, old) -> value);
        return new TableRow(kind, changed);
    }

    /** Returns false if the store had it. */
    boolean insertIfNew(Database database) {
        List<String> columns = kind.columns();
        String sql = "INSERT INTO " + kind.table() + " (" + String.join(",", columns) + ") VALUES (?"
                + ",?".repeat(columns.size() - 1) + ") ON CONFLICT DO NOTHING";
        return database.update(sql, columns.stream().map(values::get).toArray()) > 0;
    }

    private static RecordKind kindOf(String table, Map<String, Object> values, List<RecordKind> kinds) {
        return kinds.stream()
                .filter(kind -> kind.table().equals(table)
                        && values.entrySet().containsAll(kind.only().entrySet()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such row of " + table + " travels"));
    }
}
