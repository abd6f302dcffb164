package vigil.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vigil.store.db.Database;
import vigil.store.db.Ids;
import vigil.store.db.Row;

/**
 * Revisioned facts about patients: clinical fields, scores. A correction is a new revision that names those it
 * replaces, so nothing is overwritten, and changes made on two sides are both kept. Keep a fact small, since it is the
 * unit of conflict. For all or nothing, use {@link Store#atomically}.
 */
public final class Facts {
    private final Database database;
    private final Patients patients;

    Facts(Database database, Patients patients) {
        this.database = database;
        this.patients = patients;
    }

    /** Adds the patient if new. Returns false, and stores nothing, if the fact has just that value already. */
    public boolean put(String patient, String kind, String key, String json) {
        return database.writeAndGet(() -> revise(patients.add(patient), kind, key, json));
    }

    /** The history stays. Returns false if the fact had no value. */
    public boolean withdraw(String patient, String kind, String key) {
        return database.writeAndGet(() -> revise(patients.get(patient), kind, key, null));
    }

    public Optional<Fact> find(String patient, String kind, String key) {
        return select("patient = ? AND kind = ? AND key = ?", patient.strip(), kind, key).stream()
                .findFirst();
    }

    /** By key, withdrawn ones included. */
    public List<Fact> of(String patient, String kind) {
        return select("patient = ? AND kind = ?", patient.strip(), kind);
    }

    /** By patient and key, withdrawn ones included. */
    public List<Fact> all(String kind) {
        return select("kind = ?", kind);
    }

    public List<Fact> conflicts() {
        String revised =
                "(patient, kind, key) IN (SELECT patient, kind, key FROM fact GROUP BY 1, 2, 3 HAVING count(*) > 1)";
        return select(revised).stream().filter(Fact::inConflict).toList();
    }

    private boolean revise(String patient, String kind, String key, @Nullable String json) {
        List<Revision> heads = find(patient, kind, key).map(Fact::heads).orElse(List.of());
        if (heads.isEmpty() ? json == null : heads.stream().allMatch(head -> Objects.equals(head.json(), json))) {
            return false;
        }
        String parents = heads.stream().map(Revision::id).sorted().collect(Collectors.joining(" "));
        database.update(
                "INSERT INTO fact VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                Ids.of(Patients.digest("fact", patient), kind, key, parents, json),
                patient,
                kind,
                key,
                1 + heads.stream().mapToInt(Revision::number).max().orElse(0),
                parents,
                json,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        return true;
    }

    private List<Fact> select(String condition, Object... values) {
        Map<List<String>, List<Revision>> histories = new LinkedHashMap<>();
        database.each(
                "SELECT * FROM fact JOIN patient ON code = patient WHERE " + condition
                        + " ORDER BY code, kind, key, revision, id",
                row -> histories
                        .computeIfAbsent(
                                List.of(row.text("code"), row.text("kind"), row.text("key")), name -> new ArrayList<>())
                        .add(revision(row)),
                values);
        List<Fact> facts = new ArrayList<>();
        histories.forEach((name, history) -> facts.add(new Fact(name.get(0), name.get(1), name.get(2), history)));
        return facts;
    }

    private static Revision revision(Row row) {
        String parents = row.text("parents");
        return new Revision(
                row.text("id"),
                (int) row.whole("revision"),
                parents.isEmpty() ? List.of() : List.of(parents.split(" ")),
                row.textOrNull("json"),
                row.text("written"));
    }
}
