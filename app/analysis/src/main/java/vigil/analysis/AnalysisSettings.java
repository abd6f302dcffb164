package vigil.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.dsp.clean.CleaningSettings;
import vigil.json.Json;
import vigil.json.JsonObject;

/**
 * What to compute, and how.
 *
 * @param only names of families and models; empty for all
 */
public record AnalysisSettings(CleaningSettings cleaning, List<String> only) {
    public static final AnalysisSettings STANDARD = new AnalysisSettings(CleaningSettings.STANDARD, List.of());

    public AnalysisSettings {
        only = only.stream().distinct().sorted().toList();
    }

    /** Takes the names in any letter case, and with spaces around them. */
    public static AnalysisSettings asTyped(CleaningSettings cleaning, List<String> only) {
        return new AnalysisSettings(
                cleaning,
                only.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList());
    }

    /** Equal settings give equal JSON, so stored results can be matched by it. */
    public Map<String, Object> json() {
        JsonObject json = Json.object()
                .with("clean", cleaning.mode().name().toLowerCase(Locale.ROOT))
                .with("seed", cleaning.seed())
                .withUnlessNull("reject_uv", cleaning.rejectUv())
                .withUnlessNull("mains_hz", cleaning.mainsHz());
        putUnlessEmpty(json, "bad", cleaning.bad());
        putUnlessEmpty(json, "keep", cleaning.keep());
        putUnlessEmpty(json, "only", only);
        return json;
    }

    private static void putUnlessEmpty(Map<String, Object> json, String key, List<String> names) {
        if (!names.isEmpty()) {
            json.put(key, names.stream().sorted().toList());
        }
    }
}
