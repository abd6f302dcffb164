package vigil.models.prognosis.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.prepare.Windows;
import vigil.dsp.erp.Epochs;
import vigil.dsp.erp.EventNames;
import vigil.dsp.erp.Flash;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.RecordingSource;

/** The P300 vector of each trial: the mean of its clean target flashes. */
final class TaskTrials {
    private static final int FEWEST = 5;

    /** Keeps one long session from outweighing the other patients, and bounds the training time. */
    private static final int MOST = 40;

    /** So many targets in a row count as a trial where the recording marks none. */
    private static final int FLASHES_A_TRIAL = 5;

    private TaskTrials() {}

    static Segments of(List<? extends RecordingSource> tasks, EventNames names, CleaningSettings settings)
            throws NotComputableException {
        Epochs epochs = Epochs.of(tasks, names, settings);
        if (epochs.electrodes().good().isEmpty()) {
            throw new NotComputableException("No channel is good in all the task recordings.");
        }
        Map<Flash, double[]> clean =
                epochs.clean().stream().collect(Collectors.toMap(Epochs.Epoch::flash, Epochs.Epoch::features));
        List<List<Flash>> trials = trials(epochs.flashes());
        List<double[]> rows = new ArrayList<>();
        for (List<Flash> trial : trials) {
            List<double[]> usable =
                    trial.stream().filter(clean::containsKey).map(clean::get).toList();
            // A mean of fewer flashes is noisier, and noise could pass for a trait of the patient.
            if (2 * usable.size() >= trial.size()) {
                rows.add(mean(usable));
            }
        }
        if (rows.size() < FEWEST) {
            throw new NotComputableException("Only " + rows.size() + " of " + trials.size()
                    + " task trials are valid and clean, and " + FEWEST + " are needed.");
        }
        return new Segments(epochs.electrodes().forFeatures(), Windows.spread(rows, MOST));
    }

    /** The target flashes of each trial. */
    private static List<List<Flash>> trials(List<Flash> flashes) {
        List<List<Flash>> trials = new ArrayList<>();
        for (Flash flash : flashes.stream().filter(Flash::target).toList()) {
            if (trials.isEmpty() || !continues(trials.get(trials.size() - 1), flash)) {
                trials.add(new ArrayList<>());
            }
            trials.get(trials.size() - 1).add(flash);
        }
        trials.removeIf(trial -> trial.get(0).trial() == null && trial.size() < FLASHES_A_TRIAL);
        return trials;
    }

    private static boolean continues(List<Flash> trial, Flash flash) {
        Flash first = trial.get(0);
        return first.source() == flash.source()
                && Objects.equals(first.trial(), flash.trial())
                && (flash.trial() != null || trial.size() < FLASHES_A_TRIAL);
    }

    private static double[] mean(List<double[]> rows) {
        double[] mean = new double[rows.get(0).length];
        for (double[] row : rows) {
            Arrays.setAll(mean, i -> mean[i] + row[i] / rows.size());
        }
        return mean;
    }
}
