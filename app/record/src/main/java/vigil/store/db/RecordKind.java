package vigil.store.db;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Declares rows that sync carries. Sending, receiving, erasing and pruning all follow from it; {@link RecordKinds} has
 * the list.
 *
 * @param columns those that travel. They are part of the bundle format, whatever becomes of the schema.
 * @param key the column that names a row: everywhere, or within its recording for what goes with that
 * @param order the column by which rows are sent, and so stored on the other side
 * @param only the values that tell these rows from another kind's in the same table
 */
public record RecordKind(
        String table,
        List<String> columns,
        String key,
        String order,
        Map<String, Integer> only,
        About about,
        Direction direction,
        Erasure erasure) {

    /** Whom or what a row describes. A column of that name holds the study code, the id or the fingerprint. */
    public enum About {
        PATIENT,
        RECORDING,
        UNIT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where rows go. */
    public enum Direction {
        /** To the hub, in the recording's bundle only, so they are fixed once it ends. */
        WITH_RECORDING,
        /** To the hub, whenever they are written. */
        TO_HUB,
        /** Also from the hub: a patient's to every unit, a recording's to the unit that sent it, a unit's to that unit. */
        BOTH_WAYS
    }

    /** When rows are deleted. */
    public enum Erasure {
        /** So they must not name a patient. */
        NEVER,
        WITH_PATIENT,
        /** With the patient, and from a unit that prunes their recording, once the hub has them. */
        WITH_SIGNAL
    }

    /** Facts with revisions, which {@code Store.facts(kind)} reads and writes. The store makes their table. */
    public static RecordKind revised(String table, About about, Direction direction, Erasure erasure) {
        if (direction == Direction.WITH_RECORDING
                || (erasure == Erasure.NEVER) != (about == About.UNIT)
                || (erasure == Erasure.WITH_SIGNAL && about != About.RECORDING)) {
            throw new IllegalArgumentException(
                    "facts about a " + about.word() + " cannot go " + direction + " and be erased " + erasure);
        }
        String columns = "id " + about.word() + " kind key revision parents json written";
        return rows(table, "id", columns, about, direction, erasure);
    }

    /** Rows that never change, in a table of the schema's own. */
    static RecordKind rows(
            String table, String key, String columns, About about, Direction direction, Erasure erasure) {
        return new RecordKind(table, List.of(columns.split(" ")), key, key, Map.of(), about, direction, erasure);
    }

    RecordKind inOrderOfArrival(Map<String, Integer> only) {
        return new RecordKind(table, columns, key, "seq", only, about, direction, erasure);
    }

    public boolean isRevised() {
        return columns.contains("parents");
    }

    /** Whether it is revised and younger than the first format, so that some machines may not know it. */
    public boolean isAddition() {
        return isRevised() && !table.equals("fact");
    }

    /** The column that says whom or what a row is about. */
    public String subject() {
        return table.equals(about.word()) ? key : about.word();
    }

    /** SQL from FROM onwards, for the rows of this kind that meet the condition. */
    public String from(String condition) {
        StringBuilder sql = new StringBuilder(" FROM " + table + " WHERE (" + condition + ")");
        only.forEach((column, value) -> sql.append(" AND " + column + " = " + value));
        return sql.toString();
    }

    /** The SQL that makes an addition's table, in the shape of {@code fact}. */
    String definition() {
        String belongs =
                switch (about) {
                    case PATIENT -> "COLLATE NOCASE REFERENCES patient";
                    case RECORDING -> "REFERENCES recording (id) ON DELETE CASCADE";
                    case UNIT -> "";
                };
        return String.format(Locale.ROOT, """
                CREATE TABLE IF NOT EXISTS %1$s (id TEXT PRIMARY KEY, %2$s TEXT NOT NULL %3$s,
                    kind TEXT NOT NULL, key TEXT NOT NULL, revision INTEGER NOT NULL, parents TEXT NOT NULL,
                    json TEXT, written TEXT NOT NULL) STRICT, WITHOUT ROWID;
                CREATE INDEX IF NOT EXISTS %1$s_%2$s ON %1$s (%2$s, kind, key);
                """, table, subject(), belongs);
    }
}
