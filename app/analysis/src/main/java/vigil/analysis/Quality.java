package vigil.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Rejection;
import vigil.dsp.clean.components.RemovedComponent;

/**
 * What cleaning found.
 *
 * @param badChannels label → why
 * @param rejected in seconds from the recording's start
 * @param cleanSeconds the time that is clean on all channels at once; a family that uses fewer may have more
 */
public record Quality(
        Map<String, String> badChannels,
        List<String> interpolated,
        List<RemovedComponent> removedComponents,
        List<Rejection> rejected,
        double cleanSeconds) {
    /** The cleaned piece begins at that time of its recording. */
    static Quality of(Cleaned cleaned, double startSeconds) {
        List<Rejection> rejected = cleaned.rejections().stream()
                .map(part -> new Rejection(
                        startSeconds + part.fromSeconds(),
                        startSeconds + part.toSeconds(),
                        part.cause(),
                        part.channels()))
                .toList();
        Map<String, String> bad = new LinkedHashMap<>();
        cleaned.badChannels().forEach(channel -> bad.put(channel.label(), channel.reason()));
        return new Quality(bad, cleaned.interpolated(), cleaned.removedComponents(), rejected, cleaned.cleanSeconds());
    }
}
