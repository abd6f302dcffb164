package vigil.store.exchange;

import vigil.store.Store;
import vigil.store.db.Database;

/** Small named values that sync keeps between runs. */
public final class Settings {
    private final Database database;

    public Settings(Store store) {
        database = store.database();
    }

    /** Empty if it was never set. */
    public String get(String name) {
        return database.first("SELECT value FROM setting WHERE name = ?", row -> row.text("value"), name)
                .orElse("");
    }

    public void put(String name, String value) {
        database.update("REPLACE INTO setting VALUES (?, ?)", name, value);
    }
}
