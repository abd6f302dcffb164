package vigil.cli.clinical;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.clinical.Assessment;
import vigil.clinical.PatientRecords;
import vigil.clinical.fields.Dates;
import vigil.clinical.fields.When;
import vigil.clinical.scale.Crsr;
import vigil.dsp.UnusableInputException;
import vigil.store.Patients;
import vigil.store.Store;

@Command(
        name = "add",
        description = "Store a patient's score. The patient is added if new.",
        footer = {
            "",
            "Examples:",
            "  vigil crsr add P01 1-3-2-1-0-1",
            "  vigil crsr add P01 2-3-3-1-0-2 --date '2025-04-03 14:30' --label baseline --total 11"
        })
final class AddScoreCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "CODE", description = "The study code.")
    private String code;

    @Parameters(index = "1", paramLabel = "SUBSCORES", description = "Such as 1-0-2-1-0-2.")
    private String subscores;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "The day of the examination, perhaps with its time (default: now).")
    private @Nullable String date;

    @Option(names = "--label", paramLabel = "TEXT", description = "Ties the score to the recordings with this label.")
    private String label = "";

    @Option(names = "--total", paramLabel = "N", description = "The total as written down, to be checked.")
    private @Nullable Integer statedTotal;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
        When when = date == null ? new When(now.toLocalDate(), now.toLocalTime()) : Dates.UNORDERED.parse(date);
        Assessment assessment = new Assessment(when, label, Crsr.parse(subscores), statedTotal, Map.of());
        Patients.requireCode(code);
        try (Store store = Store.open(dataFolder())) {
            store.atomically(() -> {
                if (new PatientRecords(store).putScore(code, assessment, "") == PatientRecords.Effect.CORRECTED) {
                    throw new UnusableInputException(code + " already has another score for " + assessment.name()
                            + ". Change it with 'vigil crsr correct', or give this one its own time or --label.");
                }
            });
            ClinicalText.print(store.patients().get(code), assessment, json, console());
        }
        return DONE;
    }
}
