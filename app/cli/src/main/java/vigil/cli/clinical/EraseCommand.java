package vigil.cli.clinical;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.cli.kit.BaseCommand;
import vigil.clinical.Patient;
import vigil.clinical.PatientRecords;
import vigil.dsp.UnusableInputException;
import vigil.report.Numbers;
import vigil.store.Store;

@Command(
        name = "erase",
        description = "Erase a patient who withdraws, for good: recordings, results, scores, history and reports.",
        footer = {
            "",
            "Sync carries the erasure to the hub and its units. Without --yes it only says what would go.",
            "",
            "Examples:",
            "  vigil patient erase P01 --yes"
        })
final class EraseCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", description = "The study code.")
    private String code;

    @Option(names = "--yes", description = "Do it. This cannot be undone.")
    private boolean confirmed;

    @Override
    protected int run() {
        try (Store store = Store.openIfPresent(dataFolder())) {
            if (store.patients().isErased(code)) {
                console().print("Patient " + code + " is erased already.");
                return DONE;
            }
            Patient patient = new PatientRecords(store).get(code);
            String what = patient.code() + " with "
                    + Numbers.count(store.recordings().ofPatient(code).size(), "recording") + ", "
                    + Numbers.count(patient.assessments().size(), "CRS-R score")
                    + " and all fields, results and reports";
            if (!confirmed) {
                throw new UnusableInputException("This would erase " + what + ", for good. To do it, add --yes.");
            }
            store.patients().erase(code);
            console().print("Erased " + what + ".");
            console()
                    .print(
                            "Sync carries this to the hub and its units. Delete exports, backups and reports outside the data folder yourself.");
        }
        return DONE;
    }
}
