package vigil.json;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** A JSON object being built: a map that keeps its keys in order and takes nulls. {@link Json#object} starts one. */
public final class JsonObject extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1;

    JsonObject() {}

    /** Adds a key and returns this object, so that a long one reads a key to a line. */
    public JsonObject with(String key, @Nullable Object value) {
        put(key, value);
        return this;
    }
}
