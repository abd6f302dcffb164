package vigil.dsp.clean;

import java.util.List;
import vigil.dsp.clean.channels.BadChannel;
import vigil.dsp.clean.components.Subtraction;

/** What cleaning found, whether in one recording or in several that were cleaned together. */
record Findings(
        List<BadChannel> badChannels,
        List<String> enlargedChannels,
        List<String> interpolated,
        Subtraction subtraction,
        List<String> warnings) {
    static final Findings NONE = new Findings(List.of(), List.of(), List.of(), Subtraction.NONE, List.of());
}
