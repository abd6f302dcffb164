package vigil.clinical;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.clinical.scale.Subscale;
import vigil.json.Json;

/**
 * One CRS-R examination. A patient has at most one for each time and label.
 *
 * @param label the visit, such as {@code baseline}, which ties it to the recordings of that label; may be empty
 * @param statedTotal the total as it was written down, present only when it is not the sum of the subscores
 * @param notes free columns, such as {@code examiner}
 */
public record Assessment(
        When when, String label, Crsr score, @Nullable Integer statedTotal, Map<String, String> notes) {
    public Assessment {
        label = label.strip();
        statedTotal = Objects.equals(statedTotal, score.total()) ? null : statedTotal;
        notes = Collections.unmodifiableMap(new TreeMap<>(notes));
        score.checkTotal(statedTotal);
    }

    public static Assessment of(When when, String label, Crsr score) {
        return new Assessment(when, label, score, null, Map.of());
    }

    /** Its time and label, as in {@code 2025-04-03 (baseline)}. */
    public String name() {
        return label.isEmpty() ? when.toString() : when + " (" + label + ")";
    }

    /** Says so when the written total is not the sum. */
    public Optional<String> flag() {
        return score.checkTotal(statedTotal);
    }

    /** The keys of {@code crsr list --json}, which are also the stored form. */
    public Map<String, Object> json() {
        return Json.object("date", when.date().toString())
                .withUnlessNull("time", Objects.toString(when.time(), null))
                .with("label", label)
                .withAll(score.json())
                .withUnlessNull("stated_total", statedTotal)
                .with("notes", notes);
    }

    /** All that it says but its time and label. */
    public String summary() {
        return score
                + (statedTotal == null ? "" : ", total given as " + statedTotal)
                + notes.entrySet().stream().map(note -> ", " + note).collect(Collectors.joining());
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Total and diagnosis are worked out anew, never read. */
    static Assessment fromJson(Map<String, Object> json) {
        When when = new When(
                LocalDate.parse(String.valueOf(json.get("date"))),
                json.get("time") instanceof String time ? LocalTime.parse(time) : null);
        Crsr score = Crsr.parse(Stream.of(Subscale.values())
                .map(subscale -> String.valueOf(json.get(subscale.key())))
                .collect(Collectors.joining("-")));
        Map<String, String> notes = new TreeMap<>();
        if (json.get("notes") instanceof Map<?, ?> stored) {
            stored.forEach((name, text) -> notes.put(name.toString(), text.toString()));
        }
        return new Assessment(
                when,
                String.valueOf(json.get("label")),
                score,
                json.get("stated_total") instanceof Integer total ? total : null,
                notes);
    }
}
