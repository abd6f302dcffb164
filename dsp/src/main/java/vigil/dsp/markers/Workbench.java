package vigil.dsp.markers;

import java.util.HashMap;
import java.util.Map;
import vigil.dsp.NumberText;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.signal.Recording;

/**
 * One cleaned recording, with the intermediate results that several families share. It belongs to one thread; the
 * families spread their own loops over the cores.
 */
public final class Workbench {
    private final Cleaned cleaned;
    private final Map<Class<?>, Object> shared = new HashMap<>();

    /** Makes an intermediate result. */
    @FunctionalInterface
    public interface Step<T> {
        T make(Workbench bench) throws NotComputableException;
    }

    public Workbench(Cleaned cleaned) {
        this.cleaned = cleaned;
    }

    public FamilyResult run(MarkerFamily family) {
        try {
            if (cleaned.raw().labels().isEmpty()) {
                throw new NotComputableException("The recording has no EEG channel.");
            }
            if (cleaned.signal().labels().isEmpty() && !family.looksBeforeCleaning()) {
                throw new NotComputableException("Every EEG channel is bad.");
            }
            return family.measure(this);
        } catch (NotComputableException e) {
            return FamilyResult.unavailable(family.name(), e.reason());
        }
    }

    public Cleaned cleaned() {
        return cleaned;
    }

    /** The cleaned signal, provided that it was sampled fast enough to hold that frequency. */
    public Recording signalUpTo(double highestHz) throws NotComputableException {
        double rateHz = cleaned.raw().rateHz();
        if (rateHz < 2 * highestHz) {
            throw new NotComputableException("It needs a sampling rate of at least " + plain(2 * highestHz)
                    + " Hz; this recording has " + plain(rateHz) + " Hz.");
        }
        return cleaned.signal();
    }

    /** The one result of that type, made on first use. */
    public <T> T shared(Class<T> type, Step<T> step) throws NotComputableException {
        Object made = shared.get(type);
        if (made == null) {
            made = step.make(this);
            shared.put(type, made);
        }
        return type.cast(made);
    }

    private static String plain(double number) {
        return NumberText.plain(Math.floor(number * 100) / 100);
    }
}
