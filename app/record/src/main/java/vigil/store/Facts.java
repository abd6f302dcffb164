package vigil.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vigil.store.db.Database;
import vigil.store.db.Ids;
import vigil.store.db.RecordKind;
import vigil.store.db.Row;

/**
 * The facts of one declaration. Each has a subject (a patient, a recording or a unit), a kind and a key. A correction is
 * a new revision that names those it replaces, so nothing is overwritten, and changes made on two sides are both kept.
 * Keep a fact small, since it is the unit of conflict. For all or nothing, use {@link Store#atomically}.
 */
public final class Facts {
    private final Database database;
    private final Patients patients;
    private final RecordKind declared;

    Facts(Database database, Patients patients, RecordKind declared) {
        this.database = database;
        this.patients = patients;
        this.declared = declared;
    }

    /** Adds the patient if new. Returns false, and stores nothing, if the fact has just that value already. */
    public boolean put(String subject, String kind, String key, String json) {
        return database.writeAndGet(() -> revise(stored(subject, patients::add), kind, key, json));
    }

    /** The history stays. Returns false if the fact had no value. */
    public boolean withdraw(String subject, String kind, String key) {
        return database.writeAndGet(() -> revise(stored(subject, patients::get), kind, key, null));
    }

    public Optional<Fact> find(String subject, String kind, String key) {
        return select(declared.subject() + " = ? AND kind = ? AND key = ?", subject.strip(), kind, key).stream()
                .findFirst();
    }

    /** By key, withdrawn ones included. */
    public List<Fact> of(String subject, String kind) {
        return select(declared.subject() + " = ? AND kind = ?", subject.strip(), kind);
    }

    /** By patient and key, withdrawn ones included. */
    public List<Fact> all(String kind) {
        return select("kind = ?", kind);
    }

    public List<Fact> conflicts() {
        String name = declared.subject() + ", kind, key";
        String revised =
                "(" + name + ") IN (SELECT " + name + declared.from("1") + " GROUP BY 1, 2, 3 HAVING count(*) > 1)";
        return select(revised).stream().filter(Fact::inConflict).toList();
    }

    private String stored(String subject, UnaryOperator<String> patient) {
        return switch (declared.about()) {
            case PATIENT -> patient.apply(subject);
            case RECORDING -> new Recordings(database, patients).get(subject).id();
            case UNIT -> subject;
        };
    }

    private boolean revise(String subject, String kind, String key, @Nullable String json) {
        List<Revision> heads = find(subject, kind, key).map(Fact::heads).orElse(List.of());
        if (heads.isEmpty() ? json == null : heads.stream().allMatch(head -> Objects.equals(head.json(), json))) {
            return false;
        }
        String parents = heads.stream().map(Revision::id).sorted().collect(Collectors.joining(" "));
        database.update(
                "INSERT INTO " + declared.table() + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                Ids.of(Patients.digest(declared.table(), subject), kind, key, parents, json),
                subject,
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
                "SELECT *" + declared.from(condition) + " ORDER BY " + declared.subject() + ", kind, key, revision, id",
                row -> histories
                        .computeIfAbsent(
                                List.of(row.text(declared.subject()), row.text("kind"), row.text("key")),
                                name -> new ArrayList<>())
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
