package vigil.store.exchange;

import java.util.List;
import vigil.store.Store;
import vigil.store.db.Database;

/** The bundles that a unit has written, or that a hub need not read again. */
public final class KnownBundles {
    private final Database database;

    public KnownBundles(Store store) {
        database = store.database();
    }

    /** {@code items} names the changes that ride in it. */
    public void add(String name, List<String> items) {
        database.update("REPLACE INTO bundle VALUES (?, ?)", name, String.join(" ", items));
    }

    public boolean contains(String name) {
        return database.exists("SELECT 1 FROM bundle WHERE name = ?", name);
    }

    public List<String> items(String name) {
        return database.first(
                        "SELECT items FROM bundle WHERE name = ?",
                        row -> List.of(row.text("items").split(" ")),
                        name)
                .orElse(List.of());
    }
}
