package vigil.clinical;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps {@code Anoxic} and {@code anoxic} from becoming two groups: a value is spelt as it was first. */
public final class Spellings {
    private final Map<String, String> first = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public Spellings(List<Patient> patients) {
        patients.forEach(patient -> patient.fields().forEach(this::of));
    }

    public String of(String field, String value) {
        return first.computeIfAbsent(field + "=" + value, unused -> value);
    }
}
