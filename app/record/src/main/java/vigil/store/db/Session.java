package vigil.store.db;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** One connection, used by one thread at a time. */
final class Session implements AutoCloseable {
    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> idleStatements = new HashMap<>();

    Session(String url, Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        try {
            connection = config.createConnection(url);
        } catch (SQLException e) {
            throw StoreException.of(e, file);
        }
    }

    /** Runs any number of statements, each to its end. */
    void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw StoreException.of(e, file);
        }
    }

    int update(String sql, @Nullable Object... values) {
        return run(sql, values, PreparedStatement::executeUpdate);
    }

    void each(String sql, Consumer<Row> action, @Nullable Object... values) {
        run(sql, values, statement -> {
            try (ResultSet results = statement.executeQuery()) {
                Row row = new Row(results, file);
                while (results.next()) {
                    action.accept(row);
                }
                return 0;
            }
        });
    }

    /** Returns false when SQLite has rolled back by itself, as it does on a full disk. */
    boolean rollBack() {
        try {
            script("ROLLBACK");
            return true;
        } catch (StoreException noTransaction) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw StoreException.of(e, file);
        }
    }

    private int run(String sql, @Nullable Object[] values, Execution execution) {
        try {
            PreparedStatement idle = idleStatements.remove(sql);
            PreparedStatement statement = idle == null ? connection.prepareStatement(sql) : idle;
            boolean kept = false;
            try {
                for (int i = 0; i < values.length; i++) {
                    statement.setObject(i + 1, values[i]);
                }
                int changed = execution.run(statement);
                kept = idleStatements.putIfAbsent(sql, statement) == null;
                return changed;
            } finally {
                if (!kept) {
                    statement.close();
                }
            }
        } catch (SQLException e) {
            throw StoreException.of(e, file);
        }
    }

    private interface Execution {
        int run(PreparedStatement statement) throws SQLException;
    }
}
