package vigil.models.prognosis.samples;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.markers.Band;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.RecordingSource;

/** What one visit's task and resting recordings give. Nothing in it depends on any other patient. */
public record Examination(Segments task, Map<Band, Segments> rest, Setup setup) {
    public Examination {
        rest = Map.copyOf(rest);
    }

    /** Throws {@link NotComputableException} with the reason when the recordings do not suffice. */
    public static Examination of(
            List<? extends RecordingSource> tasks,
            List<? extends RecordingSource> rests,
            EventNames names,
            CleaningSettings settings)
            throws NotComputableException {
        Segments task = TaskTrials.of(tasks, names, settings);
        return new Examination(task, RestSpectra.of(rests, task.channels(), settings), Setup.of(tasks, rests));
    }

    /** Those that are usable in both the task and the rest. */
    public List<String> channels() {
        return task.channels().stream()
                .filter(label ->
                        rest.values().stream().allMatch(band -> band.channels().contains(label)))
                .toList();
    }

    public List<String> lacking(List<String> wanted) {
        List<String> usable = channels();
        return wanted.stream().filter(label -> !usable.contains(label)).toList();
    }

    /** Throws {@link NotComputableException} if over a quarter of the channels would have to be filled in. */
    public void requireMostOf(List<String> wanted) throws NotComputableException {
        List<String> lacking = lacking(wanted);
        if (4 * lacking.size() > wanted.size()) {
            throw new NotComputableException("Over a quarter of the " + wanted.size()
                    + " channels that are needed are missing or bad: " + String.join(", ", lacking) + ".");
        }
    }

    /** Throws {@link NotComputableException} if the sampling rate cannot hold the band. */
    public void require(Band band) throws NotComputableException {
        if (!rest.containsKey(band)) {
            throw new NotComputableException(
                    "The resting recording's sampling rate is too low for the " + band.label() + " band.");
        }
    }

    /** The band must be there. */
    public Segments rest(Band band) {
        return Objects.requireNonNull(rest.get(band));
    }
}
