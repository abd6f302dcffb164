package vigil.store.db;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The current row of a query. It is valid only inside the callback that receives it. */
public final class Row {
    private final ResultSet results;
    private final Path file;

    Row(ResultSet results, Path file) {
        this.results = results;
        this.file = file;
    }

    public @Nullable Object value(String column) {
        try {
            return results.getObject(column);
        } catch (SQLException e) {
            throw StoreException.of(e, file);
        }
    }

    public String text(String column) {
        return String.valueOf(value(column));
    }

    public @Nullable String textOrNull(String column) {
        return value(column) instanceof String text ? text : null;
    }

    public long whole(String column) {
        return value(column) instanceof Number number ? number.longValue() : 0;
    }

    public double real(String column) {
        return value(column) instanceof Number number ? number.doubleValue() : 0;
    }

    public boolean flag(String column) {
        return whole(column) != 0;
    }

    public byte[] bytes(String column) {
        return value(column) instanceof byte[] bytes ? bytes : new byte[0];
    }
}
