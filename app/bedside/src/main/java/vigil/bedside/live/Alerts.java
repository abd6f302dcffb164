package vigil.bedside.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.drivers.Notice;
import vigil.report.Numbers;
import vigil.report.recording.PatternNotice;
import vigil.service.UnitStatus;

/** What is wrong right now, in words that say what to do. The most urgent comes first. */
final class Alerts {
    private static final double FILLING_SECONDS = 3600;
    private static final double NEARLY_FULL_SECONDS = 600;
    /** Commits come twice a second. */
    private static final double UNSAVED_SECONDS = 5;

    private static final int MOST_NAMED = 4;

    /** A fault is costing signal now; a warning has, or soon will, or is about the EEG itself. */
    record Alert(boolean fault, String text) {}

    private final List<Alert> found = new ArrayList<>();

    private Alerts() {}

    /** @param roomSeconds how long the board can record into the free space; null with no board */
    static List<Alert> of(UnitStatus status, @Nullable Running running, @Nullable Double roomSeconds) {
        Alerts alerts = new Alerts();
        if (running != null) {
            alerts.addSignal(running);
        } else {
            alerts.addIdle(status);
        }
        if (roomSeconds != null && roomSeconds < FILLING_SECONDS) {
            alerts.add(
                    roomSeconds < NEARLY_FULL_SECONDS,
                    "Storage is nearly full: room for " + Numbers.duration(Math.floor(roomSeconds / 60) * 60)
                            + ". Sync the unit and free some space.");
        }
        if (running != null) {
            // Last, since these never clear and must not hide what can be mended.
            running.pattern().ifPresent(pattern -> alerts.add(false, PatternNotice.text(pattern)));
            alerts.addLosses(running);
        }
        return alerts.found.stream()
                .sorted(Comparator.comparing(alert -> !alert.fault()))
                .toList();
    }

    private void addIdle(UnitStatus status) {
        if (status.problem() != null) {
            add(true, status.problem());
        }
        UnitStatus.Finished last = status.last();
        if (last != null && last.failure() != null) {
            add(true, "The last recording ended early. " + last.failure());
        }
    }

    private void addSignal(Running running) {
        if (!running.live()) {
            add(
                    true,
                    "No signal from the board. "
                            + running.fault(Notice.Kind.OUTAGE, "")
                                    .map(Notice::text)
                                    .orElse("Check its power and its cable."));
            return;
        }
        List<String> faulty = IntStream.range(0, running.board().channels().size())
                .filter(running::faulty)
                .mapToObj(running.board().labels()::get)
                .toList();
        running.fault(Notice.Kind.REFERENCE, "")
                .ifPresentOrElse(fault -> add(true, fault.text()), () -> addLeads(faulty));
        running.faults().stream()
                .filter(fault -> fault.kind() != Notice.Kind.REFERENCE && fault.kind() != Notice.Kind.ELECTRODE)
                .forEach(fault -> add(false, fault.text()));
        double unsaved = (running.counters().samples() - running.counters().savedSamples())
                / running.board().rateHz();
        if (unsaved > UNSAVED_SECONDS) {
            add(false, "The last " + Numbers.duration(unsaved) + " are not saved yet. Keep the unit switched on.");
        }
    }

    private void addLeads(List<String> labels) {
        if (labels.size() == 1) {
            add(true, labels.get(0) + " has lost contact. Press it down, add gel and check its lead.");
        } else if (!labels.isEmpty()) {
            String which = labels.size() > MOST_NAMED ? labels.size() + " electrodes" : String.join(", ", labels);
            add(true, which + " have lost contact. See them under Electrodes.");
        }
    }

    private void addLosses(Running running) {
        long lost = running.counters().lostSamples();
        if (lost > 0) {
            add(
                    false,
                    "Lost so far: " + Numbers.count(lost, "sample") + " ("
                            + Numbers.duration(lost / running.board().rateHz()) + "). The recording goes on.");
        }
    }

    private void add(boolean fault, String text) {
        found.add(new Alert(fault, text));
    }
}
