package vigil.models.intervention.study;

import java.util.List;
import java.util.Map;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.components.RemovedComponent;

/**
 * What the joint cleaning did, without the signals.
 *
 * @param spatialFilter {@code [channel][good channel]}: the removal of components and the interpolation, as one matrix
 * @param limitsUv empty without cleaning
 */
public record Removals(
        CleaningSettings settings,
        List<BadChannel> badChannels,
        List<String> interpolated,
        List<RemovedComponent> components,
        List<String> goodChannels,
        float[][] spatialFilter,
        Map<String, Double> limitsUv) {
    static Removals of(Cleaned cleaned) {
        return new Removals(
                cleaned.settings(),
                cleaned.badChannels(),
                cleaned.interpolated(),
                cleaned.removedComponents(),
                cleaned.goodChannels(),
                cleaned.spatialFilter(),
                cleaned.limitsUv());
    }
}
