package vigil.dsp.markers.power;

import java.util.List;
import vigil.dsp.markers.FamilyResult;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.markers.Workbench;

/** The slope of the spectrum's background on log-log axes, averaged over the channels. */
public final class ExponentFamily implements MarkerFamily {
    private static final String SOURCE = "Colombo et al. 2019";

    @Override
    public String name() {
        return "exponent";
    }

    @Override
    public String title() {
        return "Spectral exponent";
    }

    @Override
    public List<MarkerDefinition> vocabulary() {
        return List.of(
                new MarkerDefinition(
                        "exponent.broad",
                        "Slope, 1–40 Hz",
                        "",
                        "How steeply power falls from 1 to 40 Hz, peaks left out. It is more negative when propofol or xenon abolishes consciousness.",
                        SOURCE),
                new MarkerDefinition(
                        "exponent.low",
                        "Slope, 1–20 Hz",
                        "",
                        "The same slope from 1 to 20 Hz. Eye movements steepen it.",
                        SOURCE),
                new MarkerDefinition(
                        "exponent.high",
                        "Slope, 20–40 Hz",
                        "",
                        "The same slope from 20 to 40 Hz. Muscle activity flattens it.",
                        SOURCE));
    }

    @Override
    public FamilyResult measure(Workbench bench) throws NotComputableException {
        ScalpSpectra spectra = ScalpSpectra.of(bench);
        FamilyResult.Builder result = FamilyResult.builder(name());
        put(result, "low", spectra, 1, 20);
        if (spectra.looksLowPassed()) {
            String reason =
                    "The recording seems to have been low-pass filtered below 40 Hz, so this would be the filter's slope.";
            result.unavailable("high", reason).unavailable("broad", reason);
        } else {
            put(result, "high", spectra, 20, 40);
            put(result, "broad", spectra, 1, 40);
        }
        return result.build();
    }

    private static void put(FamilyResult.Builder result, String name, ScalpSpectra spectra, int lowHz, int highHz) {
        List<PowerLaw> lines = spectra.densities().stream()
                .map(density -> PowerLaw.fit(density.between(lowHz, highHz)))
                .toList();
        result.putMean(name, spectra.labels(), channel -> lines.get(channel).exponent());
    }
}
