package vigil.cli.store;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.dsp.NumberText;
import vigil.json.Json;
import vigil.store.Store;
import vigil.store.StoredRecording;
import vigil.store.upkeep.Verification;

/** Checks the store. */
@Command(
        name = "verify",
        description =
                "Check the database and every stored chunk, and name damaged stretches. Status 1 if there are any.",
        footer = {"", "Examples:", "  vigil verify", "  vigil verify --json"})
public final class VerifyCommand extends BaseCommand {
    @Parameters(paramLabel = "RECORDING", description = "Check only these recordings' chunks.")
    private List<String> ids = List.of();

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        Verification result;
        try (Store store = Store.openIfPresent(dataFolder());
                ProgressLine progress = console().progress("Checking")) {
            List<StoredRecording> recordings = ids.isEmpty()
                    ? store.recordings().list()
                    : ids.stream().map(store.recordings()::get).toList();
            result = Verification.of(store, recordings, progress);
        }
        if (json.wanted()) {
            console().printJson(toJson(result));
        } else {
            print(result);
        }
        return result.sound() ? DONE : FAILED;
    }

    private void print(Verification result) {
        for (Verification.Stretch stretch : result.damaged()) {
            console()
                    .print(NumberText.format(
                            "Recording %s of %s is damaged from %.3f s to %.3f s.",
                            stretch.recording().id(),
                            stretch.recording().patient(),
                            stretch.onsetSeconds(),
                            stretch.onsetSeconds() + stretch.durationSeconds()));
        }
        result.databaseFaults().forEach(fault -> console().print("The database is damaged: " + fault));
        console()
                .print("Checked " + NumberText.count(result.recordings(), "recording") + " ("
                        + RecordingsCommand.length(result.seconds()) + " in all). "
                        + (result.sound()
                                ? "All is sound."
                                : "The rest stays readable, with damaged stretches as gaps. Copy the data folder and replace"
                                        + " the card or disk."));
    }

    private static Map<String, Object> toJson(Verification result) {
        return Json.object()
                .with("sound", result.sound())
                .with("recordings", result.recordings())
                .with("seconds", result.seconds())
                .withEach("damaged", result.damaged(), VerifyCommand::toJson)
                .with("database_faults", result.databaseFaults());
    }

    private static Map<String, Object> toJson(Verification.Stretch stretch) {
        return Json.object()
                .with("recording", stretch.recording().id())
                .with("onset_s", stretch.onsetSeconds())
                .with("duration_s", stretch.durationSeconds());
    }
}
