package vigil.store.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import vigil.dsp.UnusableInputException;

/** The scripts that build the schema. SQLite's {@code user_version} counts those that a database has had. */
record Migrations(List<Supplier<String>> scripts) {
    /** A released script never changes: add the next one. */
    static final Migrations SHIPPED = new Migrations(List.of(() -> resource("1.sql")));

    private static final int APPLICATION_ID = 0x5669676c; // "Vigl"

    /** Runs all that are due in one transaction. */
    void apply(Session session, Path file) {
        boolean current = version(session, file) == scripts.size();
        boolean[] logged = {false};
        // SQLite's own backups come without the log, so a restored one needs it turned on again.
        session.each(
                "PRAGMA journal_mode",
                row -> logged[0] = row.text("journal_mode").equals("wal"));
        if (!logged[0]) {
            useWriteAheadLog(session);
        }
        if (current) {
            return;
        }
        session.script("BEGIN IMMEDIATE");
        try {
            // Asked again, because another process may have been first.
            for (int done = version(session, file); done < scripts.size(); done++) {
                session.script(scripts.get(done).get());
            }
            session.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + scripts.size()
                    + "; COMMIT");
        } catch (RuntimeException e) {
            session.rollBack();
            throw e;
        }
    }

    /** SQLite does not wait for a lock here, so two first starts would otherwise trip each other. */
    private static void useWriteAheadLog(Session session) {
        for (int attempt = 1; ; attempt++) {
            try {
                session.script("PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = WAL");
                return;
            } catch (StoreException e) {
                if (e.reason() != StoreException.Reason.BUSY || attempt == 100) {
                    throw e;
                }
                LockSupport.parkNanos(20_000_000);
            }
        }
    }

    private int version(Session session, Path file) {
        int[] version = new int[1];
        session.each(
                "SELECT *, (SELECT count(*) FROM sqlite_schema) AS objects FROM pragma_user_version, pragma_application_id",
                row -> {
                    version[0] = (int) row.whole("user_version");
                    if (version[0] > scripts.size()) {
                        throw new UnusableInputException(file + " comes from a newer Vigil (schema " + version[0]
                                + "; this one knows " + scripts.size() + ") and was left untouched. Update Vigil.");
                    }
                    if (row.whole("objects") > 0 && row.whole("application_id") != APPLICATION_ID) {
                        throw new UnusableInputException(file + " belongs to another program and was left untouched."
                                + " Choose another folder with --data.");
                    }
                });
        return version[0];
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Migrations.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
