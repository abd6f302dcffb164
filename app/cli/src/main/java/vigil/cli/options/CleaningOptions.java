package vigil.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.CleaningSettings.Mode;

/** The options of cleaning, as a mixin. */
public final class CleaningOptions {
    @Option(
            names = "--clean",
            paramLabel = "standard|none",
            description = "Clean automatically (the default for analyses), or take the samples as they are.")
    private @Nullable String mode;

    @Option(
            names = "--reject-uv",
            paramLabel = "UV",
            description = "Drop epochs beyond this many microvolts (default: 100 to 500, by each channel's size).")
    private @Nullable Double rejectUv;

    @Option(names = "--bad", split = ",", paramLabel = "CHANNEL", description = "Treat these channels as bad.")
    private List<String> bad = new ArrayList<>();

    @Option(
            names = "--keep",
            split = ",",
            paramLabel = "CHANNEL",
            description =
                    "Never treat these channels as bad. Also takes ocular, muscular or cardiac, to leave such components in.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--mains",
            paramLabel = "50|60",
            description = "The mains frequency (default: the device's, else detected).")
    private @Nullable Integer mainsHz;

    /** With standard cleaning as the default. */
    public CleaningSettings settings(long seed) {
        return settings(Mode.STANDARD, seed);
    }

    public CleaningSettings settings(Mode byDefault, long seed) {
        CleaningSettings settings =
                new CleaningSettings(mode == null ? byDefault : parse(mode), seed, rejectUv, bad, keep, mainsHz);
        if (!settings.cleans() && !settings.equals(CleaningSettings.of(Mode.NONE, seed))) {
            throw new UnusableInputException("--bad, --keep, --reject-uv and --mains steer cleaning, which is off."
                    + " Leave them out, or use --clean standard.");
        }
        return settings;
    }

    private static Mode parse(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "standard" -> Mode.STANDARD;
            case "none" -> Mode.NONE;
            default -> throw new UnusableInputException("--clean must be standard or none, not '" + word + "'.");
        };
    }
}
