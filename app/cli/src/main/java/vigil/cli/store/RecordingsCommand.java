package vigil.cli.store;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.TextTable;
import vigil.store.Store;
import vigil.store.StoredRecording;

/** Lists the stored recordings. */
@Command(
        name = "recordings",
        description = "List the stored recordings, oldest first.",
        footer = {"", "Examples:", "  vigil recordings", "  vigil recordings --patient P017 --json"})
public final class RecordingsCommand extends BaseCommand {
    @Option(names = "--patient", paramLabel = "CODE", description = "Only this patient's.")
    private @Nullable String patient;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        List<StoredRecording> recordings;
        try (Store store = Store.openIfPresent(dataFolder())) {
            recordings = patient == null
                    ? store.recordings().list()
                    : store.recordings().ofPatient(store.patients().get(patient));
        }
        if (json.wanted()) {
            console().printJson(recordings.stream().map(StoredRecording::toJson).toList());
        } else if (recordings.isEmpty()) {
            console().print("No recordings in " + dataFolder() + ". 'vigil record' and 'vigil import' add some.");
        } else {
            table(recordings).print(console());
        }
        return DONE;
    }

    private static TextTable table(List<StoredRecording> recordings) {
        TextTable table = new TextTable("Recording", "Patient", "Started", "Length", "State", "Synced", "Label");
        for (StoredRecording recording : recordings) {
            LocalDateTime start = recording.origin().start();
            table.add(
                    recording.id(),
                    recording.patient(),
                    start == null
                            ? "unknown"
                            : start.truncatedTo(ChronoUnit.MINUTES).toString().replace('T', ' '),
                    length(recording.seconds()),
                    recording.state().word(),
                    recording.synced() ? "yes" : "no",
                    (recording.label() + (recording.origin().simulated() ? " (simulated)" : "")).strip());
        }
        return table;
    }

    /** As hours, minutes and seconds. */
    static String length(double seconds) {
        long whole = Math.round(seconds);
        return whole / 3600
                + (whole / 60 % 60 < 10 ? ":0" : ":")
                + whole / 60 % 60
                + (whole % 60 < 10 ? ":0" : ":")
                + whole % 60;
    }
}
