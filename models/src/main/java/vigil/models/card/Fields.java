package vigil.models.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;

/** Typed access to a JSON object from elsewhere. A missing or mistyped field is unusable input. */
public final class Fields {
    private final Map<?, ?> object;
    private final String owner;

    /** The owner opens a sentence: "The card". */
    public Fields(Map<?, ?> object, String owner) {
        this.object = object;
        this.owner = owner;
    }

    public boolean has(String key) {
        return object.get(key) != null;
    }

    public String text(String key) {
        return typed(key, object.get(key), String.class);
    }

    public boolean flag(String key) {
        return typed(key, object.get(key), Boolean.class);
    }

    public double number(String key) {
        return finite(key, object.get(key));
    }

    public List<String> texts(String key) {
        return list(key).stream().map(item -> typed(key, item, String.class)).toList();
    }

    public double[] numbers(String key) {
        return list(key).stream().mapToDouble(item -> finite(key, item)).toArray();
    }

    public double[] numbers(String key, int count) {
        double[] numbers = numbers(key);
        if (numbers.length != count) {
            throw invalid(key);
        }
        return numbers;
    }

    public Fields object(String key) {
        return new Fields(typed(key, object.get(key), Map.class), owner);
    }

    public List<Fields> objects(String key) {
        return list(key).stream()
                .map(item -> new Fields(typed(key, item, Map.class), owner))
                .toList();
    }

    Map<String, Object> asMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        object.forEach((key, value) -> map.put(String.valueOf(key), value));
        return map;
    }

    private List<?> list(String key) {
        return typed(key, object.get(key), List.class);
    }

    private double finite(String key, @Nullable Object value) {
        double number = typed(key, value, Number.class).doubleValue();
        if (!Double.isFinite(number)) {
            throw invalid(key);
        }
        return number;
    }

    private <T> T typed(String key, @Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw invalid(key);
        }
        return type.cast(value);
    }

    private UnusableInputException invalid(String key) {
        return new UnusableInputException(owner + " has no valid '" + key + "'. Copy or make it again.");
    }
}
