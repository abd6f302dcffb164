package vigil.cli.clinical;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "import",
        description = "Import a spreadsheet of scores, all or nothing. A changed score counts as a correction.",
        footer = {
            "",
            "Columns: patient, date, auditory, visual, motor, oromotor, communication, arousal; if you have",
            "them, also total, time and label.",
            "",
            "Examples:",
            "  vigil crsr import scores.csv",
            "  vigil crsr import scores.csv --dates mdy"
        })
final class ImportScoresCommand extends SheetCommand {
    @Override
    protected int run() throws IOException {
        return importSheet(true);
    }
}
