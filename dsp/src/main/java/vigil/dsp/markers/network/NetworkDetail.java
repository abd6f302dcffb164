package vigil.dsp.markers.network;

import java.util.List;
import java.util.Map;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.Detail;
import vigil.dsp.mvar.Pdc;

/**
 * What the {@code network} markers were read from.
 *
 * @param epochs how many were drawn, of {@code cleanEpochs}
 */
public record NetworkDetail(List<String> labels, int order, int epochs, int cleanEpochs, Map<Band, Pdc> bands)
        implements Detail {}
