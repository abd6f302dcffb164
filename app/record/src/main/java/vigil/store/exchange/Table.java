package vigil.store.exchange;

import java.util.Locale;
import vigil.store.db.RecordKind;

/** The tables of the first bundle format, for callers that name them. {@link RecordKind} declares what travels. */
public enum Table {
    ERASURE,
    PATIENT,
    FACT,
    RECORDING,
    CHANNEL,
    GAP,
    NOTICE,
    TREND,
    EVENT,
    RESULT;

    static Table of(RecordKind kind) {
        return valueOf(kind.table().toUpperCase(Locale.ROOT));
    }

    String sqlName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
