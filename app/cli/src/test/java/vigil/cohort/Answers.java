package vigil.cohort;

import java.util.List;
import java.util.Map;
import vigil.fixtures.Outcome;

/** Typed access to the commands' JSON. */
final class Answers {
    private Answers() {}

    @SuppressWarnings("unchecked") // JSON objects have string keys
    static List<Map<String, Object>> tests(Outcome outcome) {
        return (List<Map<String, Object>>) outcome.json().get("tests");
    }

    static double number(Map<String, ?> object, String key) {
        return ((Number) object.get(key)).doubleValue();
    }

    static List<Double> numbers(Map<String, ?> object, String key) {
        return ((List<?>) object.get(key))
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }
}
