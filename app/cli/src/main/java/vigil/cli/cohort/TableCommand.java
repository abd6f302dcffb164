package vigil.cli.cohort;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.SeedOption;
import vigil.cohort.rows.Cohort;
import vigil.cohort.table.CohortTable;
import vigil.cohort.table.Markers;
import vigil.dsp.UnusableInputException;
import vigil.formats.io.AtomicFile;

/** Writes the cohort table. */
@Command(
        name = "table",
        description = {
            "Write one row for each recording, with its patient's clinical columns and its markers.",
            "Missing markers are computed and stored, so an interrupted run goes on where it stopped."
        },
        footer = {
            "",
            "Examples:",
            "  vigil cohort table --out cohort.csv",
            "  vigil cohort table --where label=rest --markers spectrum.Pz,acw --clean none"
        })
final class TableCommand extends BaseCommand {
    @Mixin
    private SourceOptions source;

    @Mixin
    private MarkersOption markers;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Where to write it (default: standard output).")
    private @Nullable Path out;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        if (out != null
                && (source.reads(out)
                        || (Files.exists(out)
                                && !out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")))) {
            throw new UnusableInputException(
                    out + " exists and is not an earlier output, so it stays. Choose another name.");
        }
        Cohort cohort = source.open(console(), dataFolder(), seed.value());
        CohortTable table = Markers.narrowed(cohort.table(), markers.patterns());
        cohort.warnings().forEach(console()::warn);
        if (out != null) {
            AtomicFile.write(out, stream -> {
                Writer writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
                table.writeCsv(writer);
                writer.flush();
            });
            console().note("Wrote " + Cohort.census(table) + " to " + out + ".");
        }
        if (json.wanted()) {
            console()
                    .printJson(IntStream.range(0, table.size())
                            .mapToObj(table::row)
                            .toList());
        } else if (out == null) {
            table.writeCsv(console().out());
        }
        return DONE;
    }
}
