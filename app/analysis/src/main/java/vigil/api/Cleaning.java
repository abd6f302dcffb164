package vigil.api;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vigil.dsp.clean.CleaningSettings;

/** How to clean a recording. */
public final class Cleaning {
    private final CleaningSettings now;

    private Cleaning(CleaningSettings settings) {
        now = settings;
    }

    /** Filters, bad channels, artefact components and rejected time, all found automatically. */
    public static Cleaning standard() {
        return new Cleaning(CleaningSettings.STANDARD);
    }

    /** Takes the samples as they are. Only its seed can be changed. */
    public static Cleaning none() {
        return new Cleaning(CleaningSettings.NONE);
    }

    /** Seeds all that is random in cleaning and analysis. The default is 1. */
    public Cleaning withSeed(long seed) {
        return new Cleaning(
                new CleaningSettings(now.mode(), seed, now.rejectUv(), now.bad(), now.keep(), now.mainsHz()));
    }

    /** Drops epochs beyond this amplitude, in place of each channel's own limit. */
    public Cleaning withRejectionAboveMicrovolts(double microvolts) {
        return steered(microvolts, now.bad(), now.keep(), now.mainsHz());
    }

    /** Treats these channels as bad. */
    public Cleaning withBadChannels(String... labels) {
        return steered(now.rejectUv(), List.of(labels), now.keep(), now.mainsHz());
    }

    /** Never treats these channels as bad. {@code ocular}, {@code muscular} and {@code cardiac} keep such components. */
    public Cleaning withKept(String... labelsOrKinds) {
        return steered(now.rejectUv(), now.bad(), List.of(labelsOrKinds), now.mainsHz());
    }

    /** 50 or 60, in place of what the device says or the signal shows. */
    public Cleaning withMainsHz(int mainsHz) {
        return steered(now.rejectUv(), now.bad(), now.keep(), mainsHz);
    }

    CleaningSettings settings() {
        return now;
    }

    private Cleaning steered(
            @Nullable Double rejectUv, List<String> bad, List<String> keep, @Nullable Integer mainsHz) {
        if (!now.cleans()) {
            throw VigilException.unusable("This steers cleaning, which is off. Start from Cleaning.standard().");
        }
        return new Cleaning(
                VigilException.from(() -> new CleaningSettings(now.mode(), now.seed(), rejectUv, bad, keep, mainsHz)));
    }
}
