package vigil.dsp.markers.rhythm;

import java.util.List;
import vigil.dsp.markers.Detail;
import vigil.dsp.spectral.Autocorrelation;

/** What the {@code acw} markers were read from. A region that could not be measured is left out. */
public record AcwDetail(List<RegionCurves> regions) implements Detail {
    /**
     * One region's autocorrelation.
     *
     * @param curves one for each channel, 2 s long, or longer where that is needed to reach zero
     */
    public record RegionCurves(String region, List<String> channels, List<Autocorrelation> curves) {}
}
