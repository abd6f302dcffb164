package vigil.dsp.markers.rhythm;

import java.util.LinkedHashMap;
import java.util.Map;
import vigil.dsp.spectral.Spectrum;

/** The bands of the {@code spectrum} family, which the trends share. */
public final class BandShares {
    private BandShares() {}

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
