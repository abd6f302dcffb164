package vigil.dsp.erp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.erp.ProtocolEvents.Trial;
import vigil.dsp.signal.Event;

/**
 * One stimulus, seen or heard.
 *
 * @param source which of the pooled recordings holds it, from 0
 * @param trial null in a recording that was not made by one of Vigil's protocols
 */
public record Flash(
        int source,
        double onsetSeconds,
        boolean target,
        @Nullable Trial trial) {
    /** In order of time. An event that was logged twice counts once. */
    static List<Flash> among(List<Event> events, EventNames names, int source) {
        List<Trial> trials = ProtocolEvents.trials(events);
        return events.stream()
                .filter(names::isFlash)
                .map(event -> new Flash(
                        source,
                        event.onsetSeconds(),
                        names.isTarget(event),
                        trials.stream()
                                .filter(trial -> trial.contains(event.onsetSeconds()))
                                .findFirst()
                                .orElse(null)))
                .distinct()
                .toList();
    }

    /** False when its trial was not presented properly. */
    public boolean isValid() {
        return trial == null || trial.fault() == null;
    }
}
