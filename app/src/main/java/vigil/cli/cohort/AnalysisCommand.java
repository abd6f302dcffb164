package vigil.cli.cohort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.TextTable;
import vigil.cohort.rows.Cohort;
import vigil.cohort.rows.Repeats;
import vigil.report.cohort.ResultFiles;
import vigil.report.cohort.Results;
import vigil.store.Store;

/** What the analyses share: choosing rows and markers, writing the report, and printing. */
abstract class AnalysisCommand extends BaseCommand {
    private static final int MOST_ROWS_PRINTED = 50;

    @Mixin
    private SourceOptions source;

    @Mixin
    private RepeatsOption repeats;

    @Option(
            names = {"--report", "--out"},
            paramLabel = "DIR|FILE.html",
            description = "Where to write the page, figures, tables and methods (default: under the data folder).")
    private @Nullable Path report;

    @Mixin
    private JsonOption json;

    abstract Results analyse(Cohort cohort, Repeats rule);

    @Override
    protected final int run() throws IOException {
        if (report != null) {
            check(report);
        }
        Results results = analyse(source.open(console(), dataFolder()), repeats.value());
        Path page = ResultFiles.write(results, report == null ? usualFolder(results) : report);
        results.warnings().forEach(console()::warn);
        if (json.wanted()) {
            Map<String, @Nullable Object> all = results.json();
            all.put("report", page);
            console().printJson(all);
        } else {
            print(results);
            console().print("\nReport: " + page);
        }
        return DONE;
    }

    /** Before the work, so that a slip costs neither time nor a file. */
    private static void check(Path place) throws IOException {
        if (ResultFiles.isPage(place)) {
            ReportFile.checked(place);
        }
        ResultFiles.requireFree(place);
    }

    /** Where erasing a patient finds it. */
    private Path usualFolder(Results results) {
        try (Store store = Store.openIfPresent(dataFolder())) {
            return ResultFiles.usualFolder(results, store.reports().ofCohorts());
        }
    }

    private void print(Results results) {
        console().print(results.title());
        results.steps().forEach(console()::print);
        console().print("\n" + results.headline() + "\n");
        List<List<String>> rows = results.overview().rows();
        TextTable table = new TextTable(results.overview().header().toArray(String[]::new));
        rows.stream().limit(MOST_ROWS_PRINTED).forEach(row -> table.add(row.toArray(String[]::new)));
        table.print(console());
        if (rows.size() > MOST_ROWS_PRINTED) {
            console().print("... and " + (rows.size() - MOST_ROWS_PRINTED) + " more in the report.");
        }
    }
}
