package vigil.dsp.erp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.UnusableInputException;
import vigil.dsp.signal.Event;

/** Which events are target and non-target flashes. Case and runs of spaces do not matter. */
public record EventNames(List<String> targets, List<String> nontargets) {
    /** Those of Vigil's own protocols. */
    public static final EventNames PROTOCOL =
            new EventNames(List.of(ProtocolEvents.TARGET), List.of(ProtocolEvents.NONTARGET));

    private static final int MOST_LISTED = 20;

    public EventNames {
        targets = targets.stream().map(EventNames::plain).toList();
        nontargets = nontargets.stream().map(EventNames::plain).toList();
        for (String name : targets) {
            if (nontargets.contains(name)) {
                throw new UnusableInputException(
                        "'" + name + "' is named by both --target and --nontarget. Choose one.");
            }
        }
    }

    /** An empty list keeps the present names. */
    public EventNames replacedBy(List<String> newTargets, List<String> newNontargets) {
        return new EventNames(
                newTargets.isEmpty() ? targets : newTargets, newNontargets.isEmpty() ? nontargets : newNontargets);
    }

    public boolean isTarget(Event event) {
        return targets.contains(plain(event.text()));
    }

    boolean isFlash(Event event) {
        return isTarget(event) || nontargets.contains(plain(event.text()));
    }

    /** Refuses a name that no event has. One of Vigil's trials that was stopped early may lack either kind. */
    void requireAmong(List<Event> events) {
        if (equals(PROTOCOL) && !ProtocolEvents.trials(events).isEmpty()) {
            return;
        }
        for (String name : Stream.concat(targets.stream(), nontargets.stream()).toList()) {
            if (events.stream().noneMatch(event -> plain(event.text()).equals(name))) {
                throw new UnusableInputException("There is no event '" + name + "'. " + listing(events));
            }
        }
    }

    private static String listing(List<Event> events) {
        if (events.isEmpty()) {
            return "No events were recorded, and a response can only be measured from the stimuli's times.";
        }
        Map<String, Long> counts =
                events.stream().collect(Collectors.groupingBy(Event::text, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_LISTED)
                .map(entry -> "'" + entry.getKey() + "' (" + entry.getValue() + ")")
                .collect(Collectors.joining(
                        ", ",
                        "Give --target and --nontarget from: ",
                        counts.size() > MOST_LISTED ? ", and rarer ones that 'vigil info' lists." : "."));
    }

    private static String plain(String text) {
        return text.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }
}
