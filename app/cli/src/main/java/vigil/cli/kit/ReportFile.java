package vigil.cli.kit;

import java.io.IOException;
import java.nio.file.Path;
import vigil.report.SavedReport;

/** Checks the target of {@code --report} before the work begins. */
public final class ReportFile {
    private ReportFile() {}

    public static Path checked(Path path) throws IOException {
        return SavedReport.checked(path);
    }
}
