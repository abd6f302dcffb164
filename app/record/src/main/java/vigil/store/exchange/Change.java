package vigil.store.exchange;

import vigil.store.Patients;

/**
 * Names a row that travels by itself: a patient, a fact's revision, a result, a late event or an erasure.
 *
 * @param key the row's id, or a patient's code
 */
public record Change(Table table, String key) {
    /** What a receipt calls it. */
    public String item() {
        return item(table, key);
    }

    static String item(Table table, String key) {
        return table == Table.PATIENT ? Patients.digest("patient", key) : key;
    }
}
