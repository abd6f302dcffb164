package vigil.cohort.prognosis;

import java.util.List;
import java.util.regex.Pattern;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.ProtocolEvents;
import vigil.dsp.signal.Event;

/**
 * How task and resting recordings are recognised.
 *
 * @param restLabel a word in the label of a resting recording that none of Vigil's protocols made
 */
public record Roles(EventNames events, String restLabel) {
    /** It holds target stimuli. */
    boolean isTask(Listed recording) {
        return recording.info().events().stream().anyMatch(events::isTarget);
    }

    boolean isRest(Listed recording) {
        List<Event> logged = recording.info().events();
        boolean named = Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(restLabel))
                .matcher(recording.label())
                .find();
        return !isTask(recording)
                && ProtocolEvents.trials(logged).isEmpty()
                && (named || ProtocolEvents.protocolOf(logged).isPresent());
    }
}
