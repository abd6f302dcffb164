package vigil.store;

import java.util.List;
import java.util.Optional;
import vigil.dsp.FailureException;
import vigil.dsp.UnusableInputException;
import vigil.store.db.Claim;
import vigil.store.db.Database;
import vigil.store.db.Ids;

/** People, known by study code only. The letters A to Z match in either case, and the first spelling is kept. */
public final class Patients {
    private static final int MAX_CODE_LENGTH = 64;

    private final Database database;

    Patients(Database database) {
        this.database = database;
    }

    /** Returns the code without the spaces around it, or throws {@link UnusableInputException}. */
    public static String requireCode(String code) {
        String stripped = code.strip();
        if (stripped.isEmpty()
                || stripped.length() > MAX_CODE_LENGTH
                || stripped.chars().anyMatch(Character::isISOControl)) {
            throw new UnusableInputException("A study code is 1 to " + MAX_CODE_LENGTH + " characters on one line,"
                    + " such as P017. Do not use a name.");
        }
        return stripped;
    }

    /** Adds the patient if new, and returns the stored spelling. An erased code is refused. */
    public String add(String code) {
        return database.writeAndGet(() -> {
            String valid = requireUsable(code);
            database.update("INSERT OR IGNORE INTO patient VALUES (?)", valid);
            return get(valid);
        });
    }

    /** Sorted. */
    public List<String> codes() {
        return database.list("SELECT code FROM patient ORDER BY code", row -> row.text("code"));
    }

    /** The stored spelling. */
    public Optional<String> find(String code) {
        return database.first("SELECT code FROM patient WHERE code = ?", row -> row.text("code"), code.strip());
    }

    /** Like {@link #find}, but there has to be one. */
    public String get(String code) {
        return find(code)
                .orElseThrow(() -> new UnusableInputException(
                        isErased(code)
                                ? "Patient " + code + " was erased."
                                : "There is no patient '" + code + "'. 'vigil patient list' names them."));
    }

    public boolean isErased(String code) {
        return database.exists("SELECT 1 FROM erasure WHERE id = ?", digest("erased", code));
    }

    /**
     * Removes the patient for good, with recordings, results, facts, reports and personal models. Sync carries the
     * erasure to the hub and all its units. Returns how many recordings went.
     */
    public int erase(String code) {
        int recordings = database.writeAndGet(() -> {
            List<String> ids =
                    database.list("SELECT id FROM recording WHERE patient = ?", row -> row.text("id"), get(code));
            if (ids.stream().anyMatch(id -> Claim.isHeld(database.folder(), id))) {
                throw new UnusableInputException("Patient " + code + " is being recorded. Stop the recording first.");
            }
            database.update("INSERT OR IGNORE INTO erasure (id) VALUES (?)", digest("erased", code));
            return ids.size();
        });
        Eraser.finishPending(database);
        if (database.exists("SELECT 1 FROM erasure WHERE id = ? AND NOT done", digest("erased", code))) {
            throw new FailureException("Patient " + code + " is erased, but another program is reading the database,"
                    + " so old pages remain in its log. Close that program and run any vigil command.");
        }
        return recordings;
    }

    String requireUsable(String code) {
        String valid = requireCode(code);
        if (isErased(valid)) {
            throw new UnusableInputException("Patient " + valid + " was erased, and nothing more is stored under"
                    + " that code. If the patient joins again, give them a new one.");
        }
        return valid;
    }

    /** Stands for a code where the code itself must not appear. It ignores case as SQLite's NOCASE does. */
    public static String digest(String purpose, String code) {
        StringBuilder folded = new StringBuilder();
        code.strip().chars().forEach(c -> folded.append((char) (c < 128 ? Character.toLowerCase(c) : c)));
        return Ids.of(purpose, folded.toString());
    }
}
