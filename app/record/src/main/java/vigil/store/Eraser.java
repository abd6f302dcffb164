package vigil.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.models.library.ModelLibrary;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.PrivateFiles;
import vigil.store.db.RecordKind;
import vigil.store.db.RecordKind.About;
import vigil.store.db.RecordKind.Direction;
import vigil.store.db.RecordKind.Erasure;
import vigil.store.signal.Chunks;

/**
 * Carries out the erasures that are on record. The record comes first and every step can be repeated, so an erasure
 * that a crash cuts short is finished by the next command.
 */
final class Eraser {
    private Eraser() {}

    /** Some may have to wait for a running recording or a reader. */
    static void finishPending(Database database) {
        List<String> pending = database.list("SELECT id FROM erasure WHERE NOT done", row -> row.text("id"));
        if (pending.isEmpty()) {
            return;
        }
        Set<String> finished = new HashSet<>(pending);
        for (String code : new Patients(database).codes()) {
            String erasure = Patients.digest("erased", code);
            if (finished.contains(erasure) && !remove(database, code)) {
                finished.remove(erasure);
            }
        }
        if (finished.isEmpty()) {
            return;
        }
        removePersonalModels(database);
        database.rewrite(tablesWithText(database));
        if (database.shrink()) {
            database.write(
                    () -> finished.forEach(id -> database.update("UPDATE erasure SET done = 1 WHERE id = ?", id)));
        }
    }

    private static boolean remove(Database database, String code) {
        List<String> ids = database.list("SELECT id FROM recording WHERE patient = ?", row -> row.text("id"), code);
        if (ids.stream().anyMatch(id -> Claim.isHeld(database.folder(), id))) {
            return false;
        }
        PrivateFiles.deleteTree(Reports.patientFolder(database.folder(), code));
        PrivateFiles.deleteTree(Reports.cohortFolder(database.folder()));
        ids.forEach(id -> new Chunks(database, id).delete());
        database.write(() -> {
            // Ids are digests of their rows, so they could confirm a guess about the patient.
            database.update("DELETE FROM receipt WHERE item = ?", Patients.digest("patient", code));
            database.update("UPDATE bundle SET items = '' WHERE items <> ''");
            List<RecordKind> kinds = database.kinds(kind -> kind.erasure() != Erasure.NEVER);
            for (int i = kinds.size() - 1; i >= 0; i--) { // a row goes before the one that it refers to
                remove(database, kinds.get(i), code);
            }
        });
        return true;
    }

    private static void remove(Database database, RecordKind kind, String code) {
        String rows = kind.from(
                kind.about() == About.PATIENT
                        ? kind.subject() + " = ?"
                        : kind.columns().contains("patient")
                                ? "patient = ?"
                                : "recording IN (SELECT id FROM recording WHERE patient = ?)");
        if (kind.key().equals("id")) {
            database.update("DELETE FROM receipt WHERE item IN (SELECT id" + rows + ")", code);
        }
        database.update("DELETE" + rows, code);
    }

    /** What is recorded and pruned with the signal holds only numbers, and is too much to write anew. */
    private static List<String> tablesWithText(Database database) {
        Stream<String> declared = database
                .kinds(kind -> kind.erasure() != Erasure.NEVER
                        && !(kind.erasure() == Erasure.WITH_SIGNAL && kind.direction() == Direction.WITH_RECORDING))
                .stream()
                .map(RecordKind::table);
        return Stream.concat(declared, Stream.of("receipt")).distinct().toList();
    }

    private static void removePersonalModels(Database database) {
        ModelLibrary library = new ModelLibrary(database.folder());
        for (String name : library.installedNames()) {
            if (patientOf(library, name)
                    .filter(new Patients(database)::isErased)
                    .isPresent()) {
                try {
                    library.remove(name);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    private static Optional<String> patientOf(ModelLibrary library, String name) {
        try {
            return Optional.ofNullable(library.get(name).card().patient());
        } catch (UnusableInputException damaged) {
            return Optional.empty();
        }
    }
}
