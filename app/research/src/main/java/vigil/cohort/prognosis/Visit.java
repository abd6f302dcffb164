package vigil.cohort.prognosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.clinical.Patient;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.erp.EventNames;
import vigil.dsp.markers.NotComputableException;
import vigil.dsp.signal.RecordingSource;
import vigil.models.prognosis.samples.Examination;
import vigil.store.RecordingState;
import vigil.store.Store;

/** One patient's task and resting recordings from about the same time, as files or ids. */
public record Visit(List<String> tasks, List<String> rests) {
    public Visit {
        tasks = List.copyOf(tasks);
        rests = List.copyOf(rests);
    }

    /** Around the patient's last finished task recording. */
    public static Visit latest(Store store, String patient, Roles roles) throws NotComputableException {
        List<Listed> all = store.recordings().ofPatient(patient).stream()
                .filter(one -> one.state() != RecordingState.RECORDING)
                .map(one -> Listed.stored(store, one))
                .toList();
        List<Listed> tasks = tasks(all, roles);
        return around(tasks.get(tasks.size() - 1), all, roles);
    }

    /** In order of time, or of arrival if one has no date. */
    static List<Listed> tasks(List<Listed> all, Roles roles) throws NotComputableException {
        List<Listed> tasks = new ArrayList<>(all.stream().filter(roles::isTask).toList());
        if (tasks.isEmpty()) {
            throw new NotComputableException("There is no task recording, one with '"
                    + String.join("' or '", roles.events().targets())
                    + "' events. Record one with --protocol, or give --target-event and --nontarget-event.");
        } else if (tasks.stream().allMatch(task -> task.start() != null)) {
            tasks.sort(Comparator.comparing(task -> Objects.requireNonNull(task.start())));
        }
        return tasks;
    }

    static Visit around(Listed task, List<Listed> all, Roles roles) throws NotComputableException {
        List<Listed> near = all.stream().filter(task::isNear).toList();
        List<String> rests =
                near.stream().filter(roles::isRest).map(Listed::source).toList();
        if (rests.isEmpty()) {
            throw new NotComputableException("There is no resting recording within " + Patient.NEAR_DAYS
                    + " days of the task. Record one with --protocol rest, or give its label with --rest-label.");
        }
        return new Visit(near.stream().filter(roles::isTask).map(Listed::source).toList(), rests);
    }

    public List<String> sources() {
        return Stream.concat(tasks.stream(), rests.stream()).toList();
    }

    /** Reads and cleans the recordings. */
    public Examination examine(Sources sources, EventNames events, CleaningSettings settings)
            throws NotComputableException {
        List<Source> opened = new ArrayList<>();
        try {
            List<RecordingSource> signals = open(sources, opened);
            return Examination.of(
                    signals.subList(0, tasks.size()), signals.subList(tasks.size(), signals.size()), events, settings);
        } finally {
            opened.forEach(Source::close);
        }
    }

    boolean isSimulated(Sources sources) {
        List<Source> opened = new ArrayList<>();
        try {
            return open(sources, opened).stream()
                    .anyMatch(signal -> signal.info().origin().simulated());
        } finally {
            opened.forEach(Source::close);
        }
    }

    /** Refuses those of two patients. The caller closes whatever was opened. */
    private List<RecordingSource> open(Sources sources, List<Source> opened) {
        sources().forEach(name -> opened.add(sources.open(name)));
        Source.onePatient(opened, "Give those of one.");
        return opened.stream().map(Source::signal).toList();
    }
}
