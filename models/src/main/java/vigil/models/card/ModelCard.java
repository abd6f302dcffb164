package vigil.models.card;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.Departure;

/**
 * What a person must know to trust a model, and what its class must know to run it.
 *
 * @param name also the family of its markers, as in {@code wakefulness.probability}
 * @param kind which class runs it, such as {@code wakefulness}, {@code intervention} or {@code site}
 * @param summary one sentence on what its output means
 * @param inputs what it needs, in words
 * @param trainingData what it learnt from, with credit
 * @param scores measured on held-out data
 * @param limits sentences to show beside its output, the weightiest first
 * @param simulated whether any training data was simulated
 * @param patient the study code of the only person it is valid for, if it is personal
 * @param settings JSON values that belong to the kind
 */
public record ModelCard(
        String name,
        String kind,
        String summary,
        String inputs,
        List<String> trainingData,
        List<Score> scores,
        List<String> limits,
        boolean simulated,
        @Nullable String patient,
        Map<String, Object> settings) {
    static final String DEPARTURES = "departures";
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    public ModelCard {
        requireName(name);
        trainingData = List.copyOf(trainingData);
        scores = List.copyOf(scores);
        limits = List.copyOf(limits);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** A name becomes a file name and the first part of marker names. Check it before a long training, too. */
    public static String requireName(String name) {
        if (!isName(name)) {
            throw new UnusableInputException("'" + name + "' cannot name a model. Use up to 64 letters, digits, '-'"
                    + " and '_', starting with a letter or digit.");
        }
        return name;
    }

    /** Whether its training found that it does no better than chance, which the setting {@code beats_chance} records. */
    public boolean atChance() {
        return Boolean.FALSE.equals(settings.get("beats_chance"));
    }

    /** The departures that its training data held, which the setting {@code departures} lists. Without it, none. */
    public List<Departure> departures() {
        List<String> labels = fields().has(DEPARTURES) ? fields().texts(DEPARTURES) : List.of();
        return Stream.of(Departure.values())
                .filter(departure -> labels.contains(departure.label()))
                .toList();
    }

    /** Why it gives no answer on a recording with these departures; empty if it learnt from all of them. */
    public Optional<String> refusal(Set<Departure> found) {
        List<String> unseen = found.stream()
                .filter(departure -> !departures().contains(departure))
                .sorted()
                .map(Departure::clause)
                .toList();
        return unseen.isEmpty()
                ? Optional.empty()
                : Optional.of("It has not learnt from EEG in which " + String.join(" and ", unseen) + ".");
    }

    /** Typed access to {@link #settings}. */
    public Fields fields() {
        return new Fields(settings, "The card of model " + name);
    }
}
