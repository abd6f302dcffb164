package vigil.dsp.markers.rhythm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.markers.Detail;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;

/** What the {@code peak} markers were read from. A region that could not be measured is left out. */
public record PeakDetail(List<RegionSpectrum> regions) implements Detail {
    /**
     * One region's spectrum.
     *
     * @param logDensity log10 of µV²/Hz from 0.5 to 40 Hz
     * @param peak null when none reaches {@code leastProminence}
     */
    public record RegionSpectrum(
            String region,
            List<String> channels,
            Spectrum logDensity,
            @Nullable Peak peak,
            double leastProminence,
            double seconds) {}
}
