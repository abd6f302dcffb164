package vigil.dsp.markers.power;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.markers.Detail;
import vigil.dsp.spectral.Peak;
import vigil.dsp.spectral.Spectrum;

/**
 * What the ABCD class was read from.
 *
 * @param density the channels' geometric mean, in µV²/Hz
 * @param peaks each band's highest local maximum, for the bands that have one
 */
public record AbcdDetail(Spectrum density, PowerLaw background, List<BandPeak> peaks) implements Detail {
    /** A local maximum counts as a peak when it stands this far above the background. */
    public static final double PEAK_DB = 3;

    public record BandPeak(String band, double frequencyHz, double heightDb) {
        public boolean counts() {
            return heightDb > PEAK_DB;
        }
    }

    static AbcdDetail of(Spectrum density) {
        PowerLaw background = PowerLaw.fit(density);
        Map<String, BandPeak> highest = new LinkedHashMap<>();
        for (int bin : Peak.localMaxima(density.values())) {
            double hz = density.frequencyHz(bin);
            if (hz >= 4 && hz <= 35) {
                String band = hz < 8 ? "theta" : hz <= 13 ? "alpha" : "beta";
                BandPeak peak = new BandPeak(band, hz, 10 * (Math.log10(density.values()[bin]) - background.at(hz)));
                highest.merge(band, peak, (first, second) -> second.heightDb() > first.heightDb() ? second : first);
            }
        }
        return new AbcdDetail(density, background, List.copyOf(highest.values()));
    }

    /** Such as {@code alpha and beta}, or {@code none}. */
    String bandsWithPeaks() {
        List<String> bands =
                peaks.stream().filter(BandPeak::counts).map(BandPeak::band).toList();
        return bands.isEmpty() ? "none" : String.join(" and ", bands);
    }

    String letter() {
        return switch (bandsWithPeaks()) {
            case "none" -> "A";
            case "theta" -> "B";
            case "theta and beta" -> "C";
            case "alpha and beta" -> "D";
            default -> "unclassified";
        };
    }
}
