package vigil.cli.results;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.Console;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ReportFile;
import vigil.report.cohort.ResultFiles;
import vigil.report.cohort.Results;
import vigil.store.Store;

/** Where a cohort analysis's report goes and how its result is printed, as a mixin. */
public final class OutputOptions {
    @Option(
            names = {"--report", "--out"},
            paramLabel = "DIR|FILE.html",
            description = "Where to write the page, figures, tables and methods (default: under the data folder).")
    private @Nullable Path report;

    @Mixin
    private JsonOption json;

    /** Call it before the work, so that a slip costs neither time nor a file. */
    public void check() throws IOException {
        if (report == null) {
            return;
        }
        if (ResultFiles.isPage(report)) {
            ReportFile.checked(report);
        }
        ResultFiles.requireFree(report);
    }

    /** Writes the report, then prints the warnings and the result. */
    public void deliver(Results results, Console console, Path dataFolder) throws IOException {
        Path page = ResultFiles.write(results, report == null ? usualFolder(results, dataFolder) : report);
        results.warnings().forEach(console::warn);
        json.print(results, page, console);
    }

    /** Where erasing a patient finds it. */
    private static Path usualFolder(Results results, Path dataFolder) {
        try (Store store = Store.openIfPresent(dataFolder)) {
            return ResultFiles.usualFolder(results, store.reports().ofCohorts());
        }
    }
}
