package vigil.cli.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.Console;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.TextTable;
import vigil.report.cohort.ResultFiles;
import vigil.report.cohort.Results;
import vigil.store.Store;

/** Where a cohort analysis's report goes and how its result is printed, as a mixin. */
public final class OutputOptions {
    private static final int MOST_ROWS_PRINTED = 50;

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
        if (json.wanted()) {
            Map<String, @Nullable Object> all = results.json();
            all.put("report", page);
            console.printJson(all);
        } else {
            print(results, console);
            console.print("\nReport: " + page);
        }
    }

    /** Where erasing a patient finds it. */
    private static Path usualFolder(Results results, Path dataFolder) {
        try (Store store = Store.openIfPresent(dataFolder)) {
            return ResultFiles.usualFolder(results, store.reports().ofCohorts());
        }
    }

    private static void print(Results results, Console console) {
        console.print(results.title());
        results.steps().forEach(console::print);
        console.print("\n" + results.headline() + "\n");
        List<List<String>> rows = results.overview().rows();
        TextTable table = new TextTable(results.overview().header().toArray(String[]::new));
        rows.stream().limit(MOST_ROWS_PRINTED).forEach(row -> table.add(row.toArray(String[]::new)));
        table.print(console);
        if (rows.size() > MOST_ROWS_PRINTED) {
            console.print("... and " + (rows.size() - MOST_ROWS_PRINTED) + " more in the report.");
        }
    }
}
