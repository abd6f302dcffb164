package vigil.store.db;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The database of one data folder, for any number of threads. Each borrows a connection for the length of a call, so
 * readers never wait for a writer. Calls made inside a transaction join it.
 */
public final class Database implements AutoCloseable {
    public static final String FILE_NAME = "vigil.db";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** FULL flushes the log at every commit; with NORMAL a power cut would undo all since the last checkpoint. */
    private static final String SETTINGS = """
            PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY;
            PRAGMA wal_autocheckpoint = 256; PRAGMA journal_size_limit = 2097152; PRAGMA trusted_schema = OFF;
            """;

    private final Path folder;
    private final String url;
    private final List<RecordKind> kinds;
    private final Deque<Session> idle = new ConcurrentLinkedDeque<>();
    private final Map<Thread, Session> borrowed = new ConcurrentHashMap<>();
    private volatile boolean closed;

    private Database(Path folder, String url, List<RecordKind> kinds) {
        this.folder = folder;
        this.url = url;
        this.kinds = List.copyOf(kinds);
    }

    /** Creates what is missing, and brings an older database up to date. */
    public static Database open(Path folder) {
        return open(folder, RecordKinds.all());
    }

    /** As a Vigil that declares those kinds would. */
    public static Database open(Path folder, List<RecordKind> kinds) {
        PrivateFiles.prepareDataFolder(folder, FILE_NAME);
        return new Database(folder, "jdbc:sqlite:" + folder.resolve(FILE_NAME).toUri(), kinds);
    }

    /** Stands for a database that does not exist yet: it has no rows and takes none. */
    public static Database absent(Path folder) {
        return new Database(folder, "jdbc:sqlite::memory:", RecordKinds.all());
    }

    public Path folder() {
        return folder;
    }

    /** Those that pass the test, in the order of their declarations. */
    public List<RecordKind> kinds(Predicate<RecordKind> test) {
        return kinds.stream().filter(test).toList();
    }

    /** All or nothing, and on the disk when it returns. */
    public void write(Runnable work) {
        write(PATIENCE, work);
    }

    /** Gives up as {@link StoreException.Reason#BUSY} when another writer takes longer than {@code patience}. */
    public void write(Duration patience, Runnable work) {
        transaction(true, patience, () -> {
            work.run();
            return true;
        });
    }

    public <T> T writeAndGet(Supplier<T> work) {
        return transaction(true, PATIENCE, work);
    }

    /** Several queries that see one moment. */
    public <T> T snapshot(Supplier<T> work) {
        return transaction(false, PATIENCE, work);
    }

    /** Returns how many rows changed. */
    public int update(String sql, @Nullable Object... values) {
        return with(session -> session.update(sql, values));
    }

    public void script(String sql) {
        with(session -> {
            session.script(sql);
            return true;
        });
    }

    public void each(String sql, Consumer<Row> action, @Nullable Object... values) {
        with(session -> {
            session.each(sql, action, values);
            return true;
        });
    }

    public <T> List<T> list(String sql, Function<Row, T> mapper, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        each(sql, row -> rows.add(mapper.apply(row)), values);
        return rows;
    }

    public <T> Optional<T> first(String sql, Function<Row, T> mapper, @Nullable Object... values) {
        return list(sql + " LIMIT 1", mapper, values).stream().findFirst();
    }

    public boolean exists(String sql, @Nullable Object... values) {
        return first(sql, row -> true, values).isPresent();
    }

    /**
     * Repeats a statement that deletes a few rows until none is left. Short transactions do not hold up a recorder, and keep
     * the log small on a full disk.
     */
    public void deleteGradually(String sql, Object... values) {
        while (update(sql, values) > 0) {
            spareTheDisk();
        }
    }

    /**
     * Writes tables anew. SQLite zeroes what it deletes, but moving rows between pages leaves copies of them in the pages'
     * unused space, and only this removes those.
     */
    public void rewrite(List<String> tables) {
        with(session -> {
            try {
                session.script("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
                for (String table : tables) {
                    session.script(
                            ("CREATE TABLE scratch AS SELECT * FROM #; DELETE FROM #; INSERT INTO # SELECT * FROM scratch;"
                                            + " DROP TABLE scratch")
                                    .replace("#", table));
                }
                session.script("COMMIT");
                return true;
            } finally {
                session.rollBack();
                session.script("PRAGMA foreign_keys = ON");
            }
        });
    }

    /** Gives free pages back to the disk and empties the log. Returns false if a reader keeps the log in use. */
    public boolean shrink() {
        while (exists(
                "SELECT 1 FROM pragma_freelist_count, pragma_auto_vacuum WHERE freelist_count AND auto_vacuum = 2")) {
            script("PRAGMA incremental_vacuum(64)");
            spareTheDisk();
        }
        return emptyLog();
    }

    @Override
    public void close() {
        closed = true;
        for (Session session = idle.poll(); session != null; session = idle.poll()) {
            session.close();
        }
    }

    private void spareTheDisk() {
        if (folder.toFile().getUsableSpace() < 4 << 20) {
            emptyLog();
        }
    }

    /** It holds up writers while it waits for readers, so it does not wait long. */
    private boolean emptyLog() {
        return with(session -> {
            session.script(waitFor(Duration.ofSeconds(3)));
            try {
                return !list("PRAGMA wal_checkpoint(TRUNCATE)", row -> row.flag("busy"))
                        .contains(true);
            } finally {
                session.script(waitFor(PATIENCE));
            }
        });
    }

    /** A reader rolls back, because SQLite refuses to commit once it has met a damaged page. */
    private <T> T transaction(boolean writing, Duration patience, Supplier<T> work) {
        if (borrowed.containsKey(Thread.currentThread())) {
            return work.get();
        }
        return with(session -> {
            boolean committed = false;
            try {
                session.script(waitFor(patience) + (writing ? "BEGIN IMMEDIATE" : "BEGIN"));
                T result = work.get();
                if (writing) {
                    session.script("COMMIT");
                    committed = true;
                }
                return result;
            } finally {
                if (!committed) {
                    session.rollBack();
                }
                session.script(waitFor(PATIENCE));
            }
        });
    }

    private <T> T with(Function<Session, T> work) {
        Session current = borrowed.get(Thread.currentThread());
        if (current != null) {
            return work.apply(current);
        }
        Session session = Objects.requireNonNullElseGet(idle.poll(), this::connect);
        borrowed.put(Thread.currentThread(), session);
        try {
            return work.apply(session);
        } finally {
            borrowed.remove(Thread.currentThread());
            idle.push(session);
            if (closed) {
                close();
            }
        }
    }

    /** A disk without room for the log's index can still be read, by one connection that keeps the index in memory. */
    private Session connect() {
        try {
            return connect("");
        } catch (StoreException e) {
            if (e.reason() != StoreException.Reason.DISK_FULL) {
                throw e;
            }
            return connect("PRAGMA locking_mode = EXCLUSIVE;");
        }
    }

    private Session connect(String firstSetting) {
        Path file = folder.resolve(FILE_NAME);
        Session session = new Session(url, file);
        try {
            session.script(firstSetting + waitFor(PATIENCE) + SETTINGS);
            Migrations.SHIPPED.apply(session, file);
            kinds(RecordKind::isAddition).forEach(kind -> session.script(kind.definition()));
            if (url.endsWith(":memory:")) {
                session.script("PRAGMA query_only = ON");
            }
            return session;
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
    }

    private static String waitFor(Duration patience) {
        return "PRAGMA busy_timeout = " + patience.toMillis() + ";";
    }
}
