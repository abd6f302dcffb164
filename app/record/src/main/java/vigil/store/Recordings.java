package vigil.store;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import vigil.build.Version;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.Ids;
import vigil.store.db.Row;
import vigil.store.signal.ChannelRows;
import vigil.store.signal.Chunks;
import vigil.store.signal.StoredSignal;

/** The recordings of a store. Every {@code id} here is a whole one; {@link #find} completes a prefix. */
public final class Recordings {
    private static final String LISTED = """
            SELECT *, (EXISTS (SELECT 1 FROM setting WHERE name = 'role' AND value = 'hub')
                OR EXISTS (SELECT 1 FROM receipt
                    WHERE peer = (SELECT fingerprint FROM peer WHERE role = 'hub') AND item = recording.id)) AS synced
            FROM recording WHERE state NOT IN ('arriving', 'pruned')
            """;

    private final Database database;
    private final Patients patients;

    Recordings(Database database, Patients patients) {
        this.database = database;
        this.patients = patients;
    }

    /** Every channel needs a calibration. The patient is added if new. */
    public RecordingWriter begin(NewRecording recording) {
        if (recording.channels().stream().anyMatch(channel -> channel.calibration() == null)) {
            throw new IllegalArgumentException("counts need a calibration: " + recording.channels());
        }
        return begin(recording, "recording", true);
    }

    /**
     * Stores the source exactly, all or nothing, unless the patient has that signal already.
     *
     * @param device where it came from; not a file's name, which may hold a person's
     */
    public Imported importFrom(RecordingSource source, String patient, String label, String device, Progress progress) {
        return new Importer(database, this, source).run(Patients.requireCode(patient), label, device, progress);
    }

    /** In the order in which they came into this store, whatever the clock said. */
    public List<StoredRecording> list() {
        return database.list(LISTED + " ORDER BY seq", this::summary);
    }

    public List<StoredRecording> ofPatient(String code) {
        return database.list(LISTED + " AND patient = ? ORDER BY seq", this::summary, code.strip());
    }

    /** Empty when no id begins so. Throws {@link UnusableInputException} when several do, or it was pruned. */
    public Optional<StoredRecording> find(String idPrefix) {
        String prefix = idPrefix.toLowerCase(Locale.ROOT);
        if (prefix.isEmpty()) {
            return Optional.empty();
        }
        String begins = " AND id >= ?1 AND id < ?1 || 'g'";
        List<StoredRecording> found = database.list(LISTED + begins + " LIMIT 5", this::summary, prefix);
        if (found.size() > 1) {
            throw new UnusableInputException("Several recordings begin with '" + idPrefix + "', such as "
                    + found.get(0).id() + " and " + found.get(1).id() + ". Give more of the id.");
        }
        if (found.isEmpty() && database.exists("SELECT 1 FROM recording WHERE state = 'pruned'" + begins, prefix)) {
            throw new UnusableInputException(
                    "Recording " + idPrefix + " was pruned from this unit. Use the hub, which holds it.");
        }
        return found.stream().findFirst();
    }

    /** Like {@link #find}, but there has to be one. */
    public StoredRecording get(String idPrefix) {
        return find(idPrefix)
                .orElseThrow(() -> new UnusableInputException(
                        "There is no recording '" + idPrefix + "'. 'vigil recordings' lists them."));
    }

    /** A {@link CountSource} if counts were stored. Of a running recording it gives what is committed now. */
    public RecordingSource open(String id) {
        return database.snapshot(() -> {
            boolean counts = database.exists("SELECT 1 FROM recording WHERE id = ? AND encoding = 'counts'", id);
            return StoredSignal.open(new Chunks(database, id), describe(id), counts);
        });
    }

    /** Quicker than {@link #open}, since it reads no signal, and so knows nothing of damage. */
    public RecordingInfo describe(String id) {
        return database.snapshot(() -> {
            StoredRecording recording = get(id);
            List<String> warnings = new ArrayList<>(database.list(
                    "SELECT text FROM notice WHERE recording = ? AND kind = ? ORDER BY position",
                    row -> row.text("text"),
                    id,
                    LogEntry.WARNING));
            if (recording.state() == RecordingState.INTERRUPTED) {
                warnings.add("The recording was interrupted, as by a power cut. It ends at the last moment stored.");
            }
            return new RecordingInfo(
                    ChannelRows.read(database, id),
                    recording.rateHz(),
                    recording.samples(),
                    events(id),
                    gaps(id),
                    recording.origin(),
                    warnings);
        });
    }

    public List<TrendRow> trend(String id) {
        return database.list("SELECT * FROM trend WHERE recording = ? ORDER BY time_s", TrendRow::of, id);
    }

    public List<LogEntry> log(String id) {
        return database.list(
                "SELECT * FROM notice WHERE recording = ? ORDER BY position",
                row -> new LogEntry(row.real("onset_s"), row.text("kind"), row.text("text")),
                id);
    }

    /** Marks a recording from outside its recorder, at any time. The event travels with the next sync. */
    public void addEvent(String id, Event event) {
        database.write(() -> Annotations.insert(database, get(id).id(), event, true));
    }

    /** The claim comes before the row, so no other process can take the new recording for a dead one. */
    RecordingWriter begin(NewRecording recording, String state, boolean counts) {
        patients.requireUsable(recording.patient());
        Space.requireRoom(database.folder());
        String id = Ids.random();
        RecordingWriter writer = new RecordingWriter(
                database,
                id,
                Claim.take(database.folder(), id).orElseThrow(),
                recording.channels().size());
        try {
            database.write(() -> insert(id, recording, state, counts));
        } catch (RuntimeException e) {
            writer.close();
            throw e;
        }
        recording.warnings().forEach(warning -> writer.log(new LogEntry(0, LogEntry.WARNING, warning)));
        return writer;
    }

    private void insert(String id, NewRecording recording, String state, boolean counts) {
        Origin origin = recording.origin();
        database.update(
                "INSERT INTO recording (id, patient, label, device, state, rate_hz, samples, encoding, simulated,"
                        + " mains_hz, reference, start, version) VALUES (?, ?, ?, ?, ?, ?, 0, ?, ?, ?, ?, ?, ?)",
                id,
                state.equals("arriving") ? null : patients.add(recording.patient()),
                recording.label(),
                recording.device(),
                state,
                recording.rateHz(),
                counts ? "counts" : "float32",
                origin.simulated(),
                origin.mainsHz(),
                origin.reference(),
                Objects.toString(origin.start(), null),
                Version.current());
        ChannelRows.insert(database, id, recording.channels());
    }

    private List<Event> events(String id) {
        return database.list(
                "SELECT * FROM event WHERE recording = ? ORDER BY seq",
                row -> new Event(row.real("onset_s"), row.real("duration_s"), row.text("text")),
                id);
    }

    private List<Gap> gaps(String id) {
        return database.list(
                "SELECT *, first_sample + samples AS end FROM gap WHERE recording = ?",
                row -> new Gap(new Span(row.whole("first_sample"), row.whole("end")), row.text("reason")),
                id);
    }

    private StoredRecording summary(Row row) {
        String id = row.text("id");
        RecordingState state = RecordingState.valueOf(row.text("state").toUpperCase(Locale.ROOT));
        if (state == RecordingState.RECORDING && !Claim.isHeld(database.folder(), id)) {
            state = RecordingState.INTERRUPTED;
        }
        String start = row.textOrNull("start");
        return new StoredRecording(
                id,
                row.text("patient"),
                row.text("label"),
                row.text("device"),
                state,
                row.real("rate_hz"),
                row.value("measured_rate_hz") instanceof Double rate ? rate : null,
                row.whole("samples"),
                new Origin(
                        row.flag("simulated"),
                        row.value("mains_hz") instanceof Integer mains ? mains : null,
                        row.textOrNull("reference"),
                        start == null ? null : LocalDateTime.parse(start)),
                row.flag("synced"));
    }
}
