package vigil.erp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.Epochs.Epoch;
import vigil.dsp.erp.EventNames;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;

/** The P300 test of one patient's pooled recordings. */
public record ErpAnalysis(List<RecordingInfo> recordings, Epochs epochs, Verdict verdict) {
    /** Goes with every result but a detection. */
    public static final String CAVEAT = "This does not mean that the patient is not conscious: sleep, sedation, or"
            + " impaired sight, hearing or language can each hide a response.";

    private static final int FEWEST_OF_EACH = 20;
    private static final int SHUFFLES = 999;

    public static ErpAnalysis of(
            List<? extends RecordingSource> sources, EventNames names, CleaningSettings settings, Progress progress) {
        Epochs epochs = Epochs.of(sources, names, settings);
        if (epochs.electrodes().good().isEmpty() && epochs.electrodes().bad().isEmpty()) {
            throw new UnusableInputException(
                    sources.size() == 1
                            ? "This recording has no EEG channel. If some channels are EEG, name their sites with --montage."
                            : "These recordings share no EEG channel, so they cannot be pooled. Test each on its own.");
        }
        refuseRepeats(epochs);
        List<RecordingInfo> infos = sources.stream().map(RecordingSource::info).toList();
        return new ErpAnalysis(infos, epochs, judge(epochs, settings.seed(), progress));
    }

    /** The clean flashes of one kind. */
    public int used(boolean target) {
        return (int) epochs.clean().stream()
                .filter(epoch -> epoch.flash().target() == target)
                .count();
    }

    public int presented(boolean target) {
        return (int) epochs.flashes().stream()
                .filter(flash -> flash.target() == target)
                .count();
    }

    public boolean simulated() {
        return recordings.stream().anyMatch(info -> info.origin().simulated());
    }

    public List<String> warnings() {
        return Warnings.of(this);
    }

    private static Verdict judge(Epochs epochs, long seed, Progress progress) {
        if (epochs.electrodes().good().isEmpty()) {
            return new Verdict.CannotTell("Every EEG channel is bad. Check the electrodes, and repeat the test.");
        }
        int[] labels = epochs.clean().stream()
                .mapToInt(epoch -> epoch.flash().target() ? 1 : 0)
                .toArray();
        int targets = Arrays.stream(labels).sum();
        if (Math.min(targets, labels.length - targets) < FEWEST_OF_EACH) {
            return new Verdict.CannotTell("Only " + targets + " target and " + (labels.length - targets)
                    + " non-target flashes are valid and clean; the test needs " + FEWEST_OF_EACH
                    + " of each. Repeat it, or pool several runs.");
        }
        if (!Discrimination.mingle(labels)) {
            return new Verdict.CannotTell("Targets and non-targets came in separate blocks, so a response cannot be"
                    + " told from a change over time. Check the event names.");
        }
        double[][] features = epochs.clean().stream().map(Epoch::features).toArray(double[][]::new);
        return new Verdict.Tested(new Discrimination(features).test(labels, SHUFFLES, seed, progress), Peak.of(epochs));
    }

    /** A classifier that has seen its test flashes finds a response in anything. */
    private static void refuseRepeats(Epochs epochs) {
        Map<Integer, Epoch> seen = new HashMap<>();
        for (Epoch epoch : epochs.clean()) {
            Epoch earlier = seen.put(Arrays.hashCode(epoch.features()), epoch);
            if (earlier != null
                    && earlier.flash().source() != epoch.flash().source()
                    && Arrays.equals(earlier.features(), epoch.features())) {
                throw new UnusableInputException("Sources " + (earlier.flash().source() + 1) + " and "
                        + (epoch.flash().source() + 1) + " hold the same signal. Name each recording once.");
            }
        }
    }
}
