package vigil.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.SeedOption;
import vigil.cohort.simulated.SimulatedPatient;
import vigil.cohort.table.Names;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;
import vigil.store.Store;

/** Fills a store with invented patients. */
@Command(
        name = "simulate",
        description = {
            "Record invented patients on the emulator, with CRS-R scores and outcomes, to practise on.",
            "Their codes hold the seed, so give each unit its own. Use a data folder without real patients."
        },
        footer = {"", "Examples:", "  vigil --data practice cohort simulate --patients 16 --seed 1"})
final class SimulateCommand extends BaseCommand {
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

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() {
        if (patients < 1) {
            throw new UnusableInputException("--patients must be at least 1, not " + patients + ".");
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
                SimulatedPatient patient = SimulatedPatient.of(seed.value(), number);
                if (patient.enrol(store, seconds)) {
                    added.add(patient.code());
                }
                progress.update(number, patients);
            }
        }
        if (json.wanted()) {
            console().printJson(new TreeMap<>(Map.of("patients", added, "simulated", true)));
        } else {
            console()
                    .print("Recorded " + Numbers.count(added.size(), "simulated patient")
                            + (added.isEmpty() ? "; they were there already." : ": " + Names.some(added) + "."));
        }
        return DONE;
    }
}
