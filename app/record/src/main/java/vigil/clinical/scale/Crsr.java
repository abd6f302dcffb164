package vigil.clinical.scale;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.json.JsonObject;

/** One examination's six subscores, in the order of {@link Subscale}. */
public record Crsr(List<Integer> subscores) {
    public static final int HIGHEST_TOTAL = 23;

    private static final List<Subscale> ORDER = List.of(Subscale.values());
    private static final String FORM = "A CRS-R score is six whole numbers in the order auditory, visual, motor,"
            + " oromotor, communication, arousal, such as 1-0-2-1-0-2";

    public Crsr {
        subscores = List.copyOf(subscores);
        if (subscores.size() != ORDER.size()) {
            throw new UnusableInputException(FORM + "; this has " + subscores.size() + ".");
        }
        for (Subscale subscale : ORDER) {
            int score = subscores.get(ORDER.indexOf(subscale));
            if (score < 0 || score > subscale.highest()) {
                throw new UnusableInputException(
                        "The " + subscale.key() + " score must be 0 to " + subscale.highest() + ", not " + score + ".");
            }
        }
    }

    /** Takes {@code 1-0-2-1-0-2}, also with commas, slashes or spaces, or as six digits. */
    public static Crsr parse(String text) {
        String bare = text.strip();
        String[] parts = bare.matches("\\d{6}") ? bare.split("", 6) : bare.split("\\s*[-–,;/]\\s*|\\s+", -1);
        if (!Stream.of(parts).allMatch(part -> part.matches("\\d{1,6}"))) {
            throw new UnusableInputException(FORM + ", not '" + text + "'.");
        }
        return new Crsr(Stream.of(parts).map(Integer::valueOf).toList());
    }

    public int of(Subscale subscale) {
        return subscores.get(ORDER.indexOf(subscale));
    }

    public int total() {
        return subscores.stream().mapToInt(Integer::intValue).sum();
    }

    /** A warning when the total that was written down is not the sum. One that is out of range is refused. */
    public Optional<String> checkTotal(@Nullable Integer stated) {
        if (stated == null || stated == total()) {
            return Optional.empty();
        } else if (stated < 0 || stated > HIGHEST_TOTAL) {
            throw new UnusableInputException("The total must be 0 to " + HIGHEST_TOTAL + ", not " + stated + ".");
        }
        return Optional.of("The total was given as " + stated + ", but the subscores " + this + " add up to " + total()
                + ". Vigil uses the subscores; check them against the form.");
    }

    /** The highest state that any one subscore shows. The total plays no part. */
    public Diagnosis diagnosis() {
        return ORDER.stream()
                .map(subscale -> subscale.shows(of(subscale)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The subscales on which the diagnosis rests. */
    public List<Subscale> deciding() {
        return diagnosis() == Diagnosis.COMA
                ? List.of(Subscale.AROUSAL)
                : ORDER.stream()
                        .filter(subscale -> subscale.shows(of(subscale)) == diagnosis())
                        .toList();
    }

    /** The total, the diagnosis and each subscore, by key. */
    public Map<String, Object> json() {
        JsonObject json = Json.object()
                .with("total", total())
                .with("diagnosis", diagnosis().code());
        ORDER.forEach(subscale -> json.put(subscale.key(), of(subscale)));
        return json;
    }

    @Override
    public String toString() {
        return subscores.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }
}
