package vigil.dsp.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Event;

/**
 * The texts of the events that Vigil's own protocols log. Stored recordings hold them, so they never change. A trial
 * lasts from its {@link #trial} event to the next one, and owns the flashes, flickers and faults in between.
 */
public final class ProtocolEvents {
    /** A flash or sound that the patient was asked to count. */
    public static final String TARGET = "target";

    public static final String NONTARGET = "nontarget";

    private static final String PROTOCOL = "protocol/";
    private static final String INVALID = "invalid/";
    private static final Pattern TRIAL = Pattern.compile("trial/(left|right|centre)");
    private static final Pattern FLICKER = Pattern.compile("flicker/(left|right|centre)/(\\d{1,3}(?:\\.\\d+)?)");

    /** Where a stimulus appears. A paradigm without sides uses the centre. */
    public enum Side {
        LEFT,
        RIGHT,
        CENTRE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Flicker(Side side, double frequencyHz, double onsetSeconds, double durationSeconds) {}

    /** One instruction and its stimuli. The fault says why it must not be used, and is null for a valid trial. */
    public record Trial(
            double fromSeconds,
            double toSeconds,
            Side target,
            List<Flicker> flickers,
            @Nullable String fault) {
        public boolean contains(double seconds) {
            return seconds >= fromSeconds && seconds < toSeconds;
        }
    }

    private ProtocolEvents() {}

    /** Logged once, when the protocol starts. */
    public static String protocol(String name) {
        return PROTOCOL + name;
    }

    /** Logged when the trial's instruction starts, before any of its stimuli. */
    public static String trial(Side target) {
        return "trial/" + target.word();
    }

    /** Logged for each side when it starts to flicker; the event's duration is the flicker's. */
    public static String flicker(Side side, double frequencyHz) {
        return "flicker/" + side.word() + "/" + frequencyHz;
    }

    /** Logged at any time within a trial that was not presented properly. The reason is plain words. */
    public static String invalid(String reason) {
        return INVALID + reason;
    }

    public static Optional<String> protocolOf(List<Event> events) {
        return firstAfter(PROTOCOL, events);
    }

    /** The trials among events that are in order of time. The last has no end. */
    public static List<Trial> trials(List<Event> events) {
        List<Event> starts = events.stream()
                .filter(event -> TRIAL.matcher(event.text()).matches())
                .toList();
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            double from = starts.get(i).onsetSeconds();
            double to = i + 1 < starts.size() ? starts.get(i + 1).onsetSeconds() : Double.POSITIVE_INFINITY;
            List<Event> own = events.stream()
                    .filter(event -> event.onsetSeconds() >= from && event.onsetSeconds() < to)
                    .toList();
            Side target = side(starts.get(i).text().substring("trial/".length()));
            trials.add(new Trial(
                    from, to, target, flickers(own), firstAfter(INVALID, own).orElse(null)));
        }
        return trials;
    }

    private static List<Flicker> flickers(List<Event> events) {
        List<Flicker> flickers = new ArrayList<>();
        for (Event event : events) {
            Matcher text = FLICKER.matcher(event.text());
            if (text.matches()) {
                flickers.add(new Flicker(
                        side(text.group(1)),
                        Double.parseDouble(text.group(2)),
                        event.onsetSeconds(),
                        event.durationSeconds()));
            }
        }
        return flickers;
    }

    private static Side side(String word) {
        return Side.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static Optional<String> firstAfter(String prefix, List<Event> events) {
        return events.stream()
                .map(Event::text)
                .filter(text -> text.startsWith(prefix))
                .map(text -> text.substring(prefix.length()))
                .findFirst();
    }
}
