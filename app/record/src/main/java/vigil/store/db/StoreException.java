package vigil.store.db;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.sqlite.SQLiteErrorCode;
import vigil.dsp.FailureException;

/** The database could not do something. Nothing of the transaction was kept. */
public final class StoreException extends FailureException {
    private static final long serialVersionUID = 1L;

    /** What a caller can do about it. */
    public enum Reason {
        /** Another process is writing; trying again can succeed. */
        BUSY,
        DISK_FULL,
        DAMAGED,
        /** A row breaks a rule of the schema. */
        REJECTED,
        OTHER
    }

    private final Reason reason;

    private StoreException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    public static StoreException diskFull(Path folder) {
        return new StoreException(
                Reason.DISK_FULL,
                "The disk that holds " + folder + " is full. What was stored before is whole; free some space, for"
                        + " example with 'vigil prune'.");
    }

    static StoreException of(SQLException error, Path file) {
        StoreException translated = translate(error, file);
        translated.initCause(error);
        return translated;
    }

    private static StoreException translate(SQLException error, Path file) {
        Path folder = Objects.requireNonNull(file.getParent());
        String detail = " (" + error.getMessage() + ").";
        return switch (SQLiteErrorCode.getErrorCode(error.getErrorCode() & 0xff)) {
            case SQLITE_BUSY, SQLITE_LOCKED, SQLITE_PROTOCOL ->
                new StoreException(Reason.BUSY, "Another program keeps " + file + " busy. Try again when it is done.");
            case SQLITE_FULL -> diskFull(folder);
            case SQLITE_CORRUPT, SQLITE_NOTADB ->
                new StoreException(
                        Reason.DAMAGED,
                        file + " is damaged or is not a database. Copy the data folder, then run 'vigil verify'.");
            case SQLITE_CONSTRAINT -> new StoreException(Reason.REJECTED, "The database refused a row" + detail);
            default ->
                folder.toFile().getUsableSpace() < 1 << 16
                        ? diskFull(folder)
                        : new StoreException(
                                Reason.OTHER,
                                "Cannot use " + file + detail + " Check the disk and the folder's permissions.");
        };
    }
}
