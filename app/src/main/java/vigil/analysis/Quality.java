package vigil.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.components.RemovedComponent;

/**
 * What cleaning found.
 *
 * @param badChannels label → why
 * @param cleanSeconds the time that is clean on all channels at once; a family that uses fewer may have more
 */
public record Quality(
        Map<String, String> badChannels,
        List<String> interpolated,
        List<RemovedComponent> removedComponents,
        double cleanSeconds) {
    static Quality of(Cleaned cleaned) {
        Map<String, String> bad = new LinkedHashMap<>();
        cleaned.badChannels().forEach(channel -> bad.put(channel.label(), channel.reason()));
        return new Quality(bad, cleaned.interpolated(), cleaned.removedComponents(), cleaned.cleanSeconds());
    }
}
