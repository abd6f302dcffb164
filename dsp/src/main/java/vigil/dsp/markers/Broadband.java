package vigil.dsp.markers;

import vigil.dsp.clean.Cleaned;
import vigil.dsp.signal.Recording;

/**
 * The signal that the whole-scalp families share: 0.5–45 Hz at 250 Hz, the rate for which their parameters were
 * published. Without cleaning it is the samples as they are, less the channels that are mostly flat.
 */
public record Broadband(Cleaned cleaned, Recording signal) {
    public static final double RATE_HZ = 250;
    public static final double HIGHEST_HZ = 45;

    /** The epoch of Sitt et al. (2014). */
    public static final double SHORT_EPOCH_SECONDS = 0.8;

    public static Broadband of(Workbench bench) throws NotComputableException {
        return bench.shared(Broadband.class, Broadband::prepare);
    }

    public CleanParts epochs(double seconds) throws NotComputableException {
        return CleanParts.epochs(cleaned, signal, seconds).moving(seconds);
    }

    private static Broadband prepare(Workbench bench) throws NotComputableException {
        Recording all = bench.signalUpTo(HIGHEST_HZ);
        Cleaned cleaned = bench.cleaned();
        return new Broadband(
                cleaned,
                cleaned.settings().cleans()
                        ? FamilyBand.of(all, all.labels(), RATE_HZ, HIGHEST_HZ)
                        : Flatness.liveChannels(all));
    }
}
