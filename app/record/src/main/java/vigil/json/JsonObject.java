package vigil.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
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

    /** Leaves the key out when there is no value. */
    public JsonObject withUnlessNull(String key, @Nullable Object value) {
        return value == null ? this : with(key, value);
    }

    /** Adds a list, with each item in its JSON form. */
    public <T> JsonObject withEach(String key, Collection<T> items, Function<? super T, ?> form) {
        return with(key, items.stream().map(form).toList());
    }

    public JsonObject withAll(Map<String, ?> more) {
        putAll(more);
        return this;
    }
}
