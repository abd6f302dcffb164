package vigil.store;

import java.util.List;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Origin;

/**
 * What is known when a recording begins.
 *
 * @param label empty for none
 * @param warnings they come back with the recording whenever it is opened
 */
public record NewRecording(
        String patient,
        String label,
        String device,
        List<Channel> channels,
        double rateHz,
        Origin origin,
        List<String> warnings) {
    public NewRecording {
        channels = List.copyOf(channels);
        warnings = List.copyOf(warnings);
    }
}
