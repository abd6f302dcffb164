package vigil.store.exchange;

import java.util.Map;
import vigil.store.Patients;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKinds;

/** Names a row that travels by itself, such as a patient, a fact's revision, a result, a late event or an erasure. */
public record Change(RecordKind kind, String key) {

    public Change(Table table, String key) {
        this(new TableRow(table, Map.of("late", 1)).kind(), key); // of events, only late ones are changes
    }

    public Table table() {
        return Table.of(kind);
    }

    /** What a receipt calls it. */
    public String item() {
        return kind.equals(RecordKinds.PATIENT) ? Patients.digest("patient", key) : key;
    }
}
