package vigil.cli.clinical;

import java.util.Objects;
import java.util.stream.Stream;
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
import vigil.clinical.scale.Crsr;
import vigil.dsp.UnusableInputException;
import vigil.store.Store;

@Command(
        name = "correct",
        description = "Change or withdraw a stored score. The earlier one stays in the history.",
        footer = {
            "",
            "Examples:",
            "  vigil crsr correct P01 2025-04-03 1-3-3-1-0-1 --reason 'motor misread'",
            "  vigil crsr correct P01 2025-04-03 --set-date 2025-03-04",
            "  vigil crsr correct P01 2025-04-03 --withdraw"
        })
final class CorrectScoreCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "CODE", description = "The study code.")
    private String code;

    @Parameters(
            index = "1",
            paramLabel = "DATE",
            description = "The score's day, with its time if the day has several.")
    private String date;

    @Parameters(index = "2", arity = "0..1", paramLabel = "SUBSCORES", description = "The right subscores.")
    private @Nullable String subscores;

    @Option(names = "--label", paramLabel = "TEXT", description = "The score's label, if the day has several.")
    private @Nullable String label;

    @Option(names = "--set-date", paramLabel = "DATE", description = "The right day, perhaps with its time.")
    private @Nullable String newDate;

    @Option(names = "--set-label", paramLabel = "TEXT", description = "The right label.")
    private @Nullable String newLabel;

    @Option(names = "--total", paramLabel = "N", description = "The right written total.")
    private @Nullable Integer statedTotal;

    @Option(names = "--withdraw", description = "The score should not have been entered.")
    private boolean withdraw;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Kept with the new score.")
    private String reason = "";

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (withdraw == Stream.of(subscores, newDate, newLabel, statedTotal).anyMatch(Objects::nonNull)) {
            throw new UnusableInputException(
                    "Give either what is right (subscores, --total, --set-date, --set-label) or --withdraw.");
        }
        try (Store store = Store.openIfPresent(dataFolder())) {
            String known = store.patients().get(code);
            PatientRecords records = new PatientRecords(store);
            Assessment old = records.findScore(known, Dates.UNORDERED.parse(date), label);
            if (withdraw) {
                records.withdrawScore(known, old);
                console().note("Withdrawn:");
                ClinicalText.print(known, old, json, console());
            } else {
                Assessment right = corrected(old);
                records.replaceScore(known, old, right, reason);
                ClinicalText.print(known, right, json, console());
            }
        }
        return DONE;
    }

    private Assessment corrected(Assessment old) {
        return new Assessment(
                newDate == null ? old.when() : Dates.UNORDERED.parse(newDate),
                newLabel == null ? old.label() : newLabel,
                subscores == null ? old.score() : Crsr.parse(subscores),
                statedTotal == null && subscores == null ? old.statedTotal() : statedTotal,
                old.notes());
    }
}
