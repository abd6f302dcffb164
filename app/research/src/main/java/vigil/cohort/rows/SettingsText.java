package vigil.cohort.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vigil.analysis.AnalysisSettings;
import vigil.dsp.clean.CleaningSettings;

/** Cleaning settings as a table's {@code settings} column holds them, such as {@code clean=standard seed=1}. */
public final class SettingsText {
    private static final Pattern CLEAN = Pattern.compile("(?i)\\bclean=(standard|none)\\b");
    private static final Pattern REJECT = Pattern.compile("(?i)\\breject_uv=(\\d+(\\.\\d+)?)\\b");
    private static final Pattern KEEP = Pattern.compile("(?i)\\bkeep=(\\S+)");

    private SettingsText() {}

    public static String of(CleaningSettings settings) {
        return new AnalysisSettings(settings, List.of())
                .json().entrySet().stream()
                        .map(setting -> setting.getKey() + "="
                                + (setting.getValue() instanceof List<?> names
                                        ? names.stream().map(String::valueOf).collect(Collectors.joining("+"))
                                        : setting.getValue()))
                        .collect(Collectors.joining(" "));
    }

    /** The mode, the amplitude limit and what was kept, which are what a model must find again on a unit. */
    public static Optional<CleaningSettings> parse(String text) {
        Matcher clean = CLEAN.matcher(text);
        Matcher reject = REJECT.matcher(text);
        if (!clean.find()) {
            return Optional.empty();
        }
        CleaningSettings.Mode mode =
                CleaningSettings.Mode.valueOf(clean.group(1).toUpperCase(Locale.ROOT));
        Double rejectUv = reject.find() ? Double.valueOf(reject.group(1)) : null;
        Matcher keep = KEEP.matcher(text);
        List<String> kept = keep.find() ? List.of(keep.group(1).split("\\+")) : List.of();
        return Optional.of(new CleaningSettings(mode, 1, rejectUv, List.of(), kept, null));
    }
}
