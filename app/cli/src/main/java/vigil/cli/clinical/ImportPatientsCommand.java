package vigil.cli.clinical;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "import",
        description = "Import a spreadsheet of patients, all or nothing. A changed value counts as a correction.",
        footer = {
            "",
            "Columns: patient, and any of age, sex, aetiology, injury_date, days_since_injury, outcome and",
            "your own. With the columns of 'vigil crsr import', scores are imported too.",
            "",
            "Examples:",
            "  vigil patient import patients.csv",
            "  vigil patient import patients.csv --dates dmy"
        })
final class ImportPatientsCommand extends SheetCommand {
    @Override
    protected int run() throws IOException {
        return importSheet(false);
    }
}
