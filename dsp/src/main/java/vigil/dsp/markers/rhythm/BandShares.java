package vigil.dsp.markers.rhythm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.signal.Span;
import vigil.dsp.spectral.Spectrum;
import vigil.dsp.spectral.Taper;
import vigil.dsp.spectral.Welch;

/** The bands of the {@code spectrum} family, which the live trend and the report's trend measure in the same way. */
public final class BandShares {
    /** From slow to fast. */
    public static final List<String> BANDS = List.of("delta", "theta", "alpha", "beta");

    private final Welch welch;

    /** For epochs of that length, which is about a second. */
    public BandShares(double rateHz, int epochSamples) {
        welch = new Welch(rateHz, Taper.HANN, epochSamples, epochSamples, 4 * epochSamples);
    }

    /** A channel's spectrum from 1 to 20 Hz, over those epochs. */
    public Spectrum density(float[] channel, List<Span> epochs) {
        return welch.density(channel, epochs).between(1, 20);
    }

    /** One point of a trend: puts each band's mean share into the map. No spectrum may be silent. */
    public static void putMeans(List<Spectrum> densities, Map<String, Double> values) {
        for (Spectrum density : densities) {
            of(density).forEach((band, share) -> values.merge(band, share / densities.size(), Double::sum));
        }
    }

    /** Each band's share of the power between 1 and 20 Hz, from slow to fast. */
    public static Map<String, Double> of(Spectrum density) {
        double total = density.between(1, 20).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("delta", density.between(1, 4).sum() / total);
        shares.put("theta", density.above(4, 7).sum() / total);
        shares.put("alpha", density.above(7, 12).sum() / total);
        shares.put("beta", density.above(12, 20).sum() / total);
        return shares;
    }
}
