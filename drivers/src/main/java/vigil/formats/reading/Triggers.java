package vigil.formats.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import vigil.dsp.signal.Event;

/** Finds the events in a trigger channel: each change to a code other than zero. */
public final class Triggers {
    private static final int ALWAYS_PLAUSIBLE = 100;
    private static final int LEAST_SAMPLES_PER_EVENT = 4;

    private final String label;
    private final List<Change> changes = new ArrayList<>();
    private long samples;
    private int previous;
    private boolean restsAtZero;

    private record Change(long sample, int code) {}

    public Triggers(String label) {
        this.label = label;
    }

    /** Takes the channel's next value. */
    public void accept(int code) {
        if (code != previous && code != 0 && changes.size() <= Limits.EVENTS) {
            changes.add(new Change(samples, code));
        }
        restsAtZero |= code == 0;
        previous = code;
        samples++;
    }

    /** The function gives the time in seconds of the channel's n-th value. */
    public List<Event> events(Reading reading, LongToDoubleFunction seconds) {
        long plausible = Math.max(ALWAYS_PLAUSIBLE, samples / LEAST_SAMPLES_PER_EVENT);
        if (changes.size() > Math.min(plausible, Limits.EVENTS)) {
            reading.warn("Channel " + label + " changes too often to hold triggers, so it gave no events.");
            return List.of();
        }
        // On a line that never rests at zero, the first value is its idle level.
        return changes.stream()
                .filter(change -> change.sample > 0 || restsAtZero)
                .map(change -> Event.at(seconds.applyAsDouble(change.sample), Integer.toString(change.code)))
                .toList();
    }

    /** Adds the triggers that are not among the events already, as they are in a file that was exported with both. */
    public static List<Event> joined(List<Event> events, List<Event> triggers, double rateHz) {
        if (triggers.isEmpty()) {
            return events;
        }
        Set<String> known = new HashSet<>();
        events.forEach(event -> known.add(event.sample(rateHz) + " " + event.text()));
        List<Event> joined = new ArrayList<>(events);
        for (Event trigger : triggers) {
            if (!known.contains(trigger.sample(rateHz) + " " + trigger.text())) {
                joined.add(trigger);
            }
        }
        return joined;
    }
}
