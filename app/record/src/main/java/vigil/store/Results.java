package vigil.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import vigil.dsp.FailureException;
import vigil.store.db.Database;
import vigil.store.db.Ids;
import vigil.store.db.Row;

/** Stored results. A new one never replaces a different one; lists give the oldest first. */
public final class Results {
    private final Database database;
    private final Patients patients;

    Results(Database database, Patients patients) {
        this.database = database;
        this.patients = patients;
    }

    /** Saving an equal result again only makes it the newest. */
    public void save(Result result) {
        database.write(() -> {
            String patient = patients.add(result.patient());
            String id = Ids.of(
                    Patients.digest("result", patient),
                    result.recording(),
                    result.kind(),
                    result.settings(),
                    result.version(),
                    result.models(),
                    result.json());
            database.update(
                    "REPLACE INTO result (id, patient, recording, kind, settings, version, models, json)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    patient,
                    result.recording(),
                    result.kind(),
                    result.settings(),
                    result.version(),
                    result.models(),
                    result.json());
        });
    }

    /** A full disk must not also cost the user the answer that is already known. */
    public static void saveOrWarn(Runnable saving, Consumer<String> warn) {
        try {
            saving.run();
        } catch (FailureException e) {
            warn.accept("The result was not stored. " + e.getMessage());
        }
    }

    public List<Result> ofRecording(String id, String kind) {
        return database.list(
                "SELECT * FROM result WHERE recording = ? AND kind = ? ORDER BY seq", Results::result, id, kind);
    }

    public Optional<Result> latest(String recordingId, String kind, String settings) {
        return database.first(
                "SELECT * FROM result WHERE recording = ? AND kind = ? AND settings = ? ORDER BY seq DESC",
                Results::result,
                recordingId,
                kind,
                settings);
    }

    /** Those of the patient's recordings too. */
    public List<Result> ofPatient(String code, String kind) {
        return database.list(
                "SELECT * FROM result WHERE patient = ? AND kind = ? ORDER BY seq", Results::result, code, kind);
    }

    /** One at a time, since a hub's results may not fit in memory. The action must not write to the store. */
    public void forEach(String kind, Consumer<Result> action) {
        database.each("SELECT * FROM result WHERE kind = ? ORDER BY seq", row -> action.accept(result(row)), kind);
    }

    private static Result result(Row row) {
        return new Result(
                row.text("patient"),
                row.textOrNull("recording"),
                row.text("kind"),
                row.text("settings"),
                row.text("version"),
                row.text("models"),
                row.text("json"));
    }
}
