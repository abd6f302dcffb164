package vigil.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.SeedOption;
import vigil.cohort.simulated.PrognosisPatient;
import vigil.cohort.simulated.SimulatedPatient;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;
import vigil.json.Json;
import vigil.report.Numbers;
import vigil.store.Store;

/** Fills a store with invented patients. */
@Command(
        name = "simulate",
        description = {
            "Record invented patients on the emulator, with CRS-R scores and outcomes, to practise on.",
            "Their codes hold the seed, so give each unit its own. Use a data folder without real patients."
        },
        footer = {
            "",
            "Examples:",
            "  vigil --data practice cohort simulate --patients 16 --seed 1",
            "  vigil --data practice cohort simulate --prognosis --patients 22"
        })
final class SimulateCommand extends BaseCommand {
    private static final int MOST_TRIALS = 200;
    private static final int LONGEST_SECONDS = 3600;

    @Option(
            names = "--patients",
            paramLabel = "N",
            defaultValue = "16",
            description = "How many (default: ${DEFAULT-VALUE}).")
    private int patients;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            defaultValue = "60",
            description = "Each recording's length (default: ${DEFAULT-VALUE}).")
    private double seconds;

    @Option(
            names = "--prognosis",
            arity = "0..1",
            fallbackValue = "split",
            paramLabel = "split|none",
            description =
                    "For 'cohort prognosis': add a P300 task and a follow-up. The outcome shows partly in the task"
                            + " and partly at rest (split, the default), or not at all (none).")
    private PrognosisPatient.@Nullable Effect effect;

    @Option(
            names = "--trials",
            paramLabel = "N",
            defaultValue = "20",
            description = "The trials of that task (default: ${DEFAULT-VALUE}).")
    private int trials;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (patients < 1) {
            throw new UnusableInputException("--patients must be at least 1, not " + patients + ".");
        }
        if (effect != null && !(trials >= 1 && trials <= MOST_TRIALS && seconds >= 1 && seconds <= LONGEST_SECONDS)) {
            throw new UnusableInputException("With --prognosis, --trials runs from 1 to " + MOST_TRIALS
                    + " and --seconds from 1 to " + LONGEST_SECONDS + ".");
        }
        List<String> added = new ArrayList<>();
        try (Store store = Store.open(dataFolder());
                ProgressLine progress = console().progress("Recording")) {
            if (store.recordings().list().stream()
                    .anyMatch(recording -> !recording.origin().simulated())) {
                throw new UnusableInputException(
                        dataFolder() + " holds real recordings. Simulate in another folder, with --data.");
            }
            for (int number = 1; number <= patients; number++) {
                enrol(store, number).ifPresent(added::add);
                progress.update(number, patients);
            }
        }
        String text = "Recorded " + Numbers.count(added.size(), "simulated patient")
                + (added.isEmpty() ? "; they were there already." : ": " + Names.some(added) + ".");
        json.print(Json.object("patients", added, "simulated", true), text, console());
        return DONE;
    }

    /** The patient's code, unless the store had them already. */
    private Optional<String> enrol(Store store, int number) {
        if (effect == null) {
            SimulatedPatient patient = SimulatedPatient.of(seed.value(), number);
            return patient.enrol(store, seconds) ? Optional.of(patient.code()) : Optional.empty();
        }
        PrognosisPatient patient = PrognosisPatient.of(seed.value(), number, effect);
        return patient.enrol(store, seconds, trials) ? Optional.of(patient.code()) : Optional.empty();
    }
}
