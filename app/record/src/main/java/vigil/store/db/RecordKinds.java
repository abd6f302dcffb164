package vigil.store.db;

import static vigil.store.db.RecordKind.Direction.BOTH_WAYS;
import static vigil.store.db.RecordKind.Direction.TO_HUB;
import static vigil.store.db.RecordKind.Direction.WITH_RECORDING;
import static vigil.store.db.RecordKind.Erasure.NEVER;
import static vigil.store.db.RecordKind.Erasure.WITH_PATIENT;
import static vigil.store.db.RecordKind.Erasure.WITH_SIGNAL;
import static vigil.store.db.RecordKind.revised;
import static vigil.store.db.RecordKind.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vigil.store.db.RecordKind.About;
import vigil.store.db.RecordKind.Erasure;

/** Every kind of record that sync carries, each after those that it refers to. Add a {@link RecordKind#revised} one last. */
public final class RecordKinds {
    private static final List<RecordKind> DECLARED = new ArrayList<>();
    private static final String EVENT_COLUMNS = "id recording onset_s duration_s text late";

    public static final RecordKind ERASURE = declare(rows("erasure", "id", "id", About.PATIENT, BOTH_WAYS, NEVER));
    public static final RecordKind PATIENT =
            declare(rows("patient", "code", "code", About.PATIENT, BOTH_WAYS, WITH_PATIENT));
    public static final RecordKind FACT = declare(revised("fact", About.PATIENT, BOTH_WAYS, WITH_PATIENT));
    public static final RecordKind RECORDING = declare(part(
            "recording",
            "id",
            "id patient label device state rate_hz measured_rate_hz samples encoding simulated mains_hz reference start"
                    + " fingerprint version",
            WITH_PATIENT));

    static {
        String channel = "recording position label kind unit units_per_count units_at_zero min_count max_count";
        declare(part("channel", "position", channel, WITH_PATIENT));
        declare(part("gap", "first_sample", "recording first_sample samples reason", WITH_PATIENT));
        declare(part("notice", "position", "recording position onset_s kind text", WITH_PATIENT));
        declare(part("trend", "time_s", "recording time_s json", WITH_SIGNAL));
        declare(part("event", "id", EVENT_COLUMNS, WITH_PATIENT).inOrderOfArrival(Map.of("late", 0)));
        declare(rows("event", "id", EVENT_COLUMNS, About.RECORDING, TO_HUB, WITH_PATIENT)
                .inOrderOfArrival(Map.of("late", 1)));
        String result = "id patient recording kind settings version models json";
        declare(rows("result", "id", result, About.RECORDING, TO_HUB, WITH_SIGNAL)
                .inOrderOfArrival(Map.of()));
    }

    private RecordKinds() {}

    public static List<RecordKind> all() {
        return List.copyOf(DECLARED);
    }

    private static RecordKind part(String table, String key, String columns, Erasure erasure) {
        return rows(table, key, columns, About.RECORDING, WITH_RECORDING, erasure);
    }

    private static RecordKind declare(RecordKind kind) {
        DECLARED.add(kind);
        return kind;
    }
}
