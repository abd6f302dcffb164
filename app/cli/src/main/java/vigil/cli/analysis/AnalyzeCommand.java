package vigil.cli.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.analysis.Analysis;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Analyzer;
import vigil.analysis.Source;
import vigil.analysis.Sources;
import vigil.analysis.Stretch;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.SeedOption;
import vigil.cli.options.CleaningOptions;
import vigil.cli.options.FileOptions;
import vigil.dsp.UnusableInputException;
import vigil.models.library.ModelLibrary;
import vigil.report.Answer;
import vigil.report.recording.RecordingAnswer;

/** Computes the markers of files and stored recordings. */
@Command(
        name = "analyze",
        description = "Clean recordings, and compute their markers and the installed models' outputs.",
        footer = {
            "",
            "The result for a stored recording is kept with it; a file leaves nothing behind.",
            "",
            "Examples:",
            "  vigil analyze recording.edf --report report.html",
            "  vigil analyze 3fa9 --only spectrum,peak --clean none",
            "  vigil analyze night.edf --from 3600 --to 3900",
            "  vigil analyze a.edf b.edf --json"
        })
public final class AnalyzeCommand extends BaseCommand {
    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "Files, or ids of stored recordings.")
    private List<String> names;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "FAMILY",
            description = "Compute and list only these families or models; 'vigil markers' names them.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write an HTML report; for several sources, name a folder.")
    private @Nullable Path report;

    @Option(names = "--from", paramLabel = "SECONDS", description = "Begin here.")
    private @Nullable Double fromSeconds;

    @Option(names = "--to", paramLabel = "SECONDS", description = "End here.")
    private @Nullable Double toSeconds;

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    private final Set<Path> reportsWritten = new HashSet<>();

    @Override
    protected int run() throws IOException {
        Analyzer analyzer = new Analyzer(
                new ModelLibrary(dataFolder()), AnalysisSettings.asTyped(cleaning.settings(seed.value()), only));
        if (report != null && names.size() > 1 && !Files.isDirectory(report)) {
            throw new UnusableInputException(
                    "Each source has its own report, so --report must name a folder that exists.");
        }
        int status = DONE;
        try (Sources sources = new Sources(dataFolder(), readOptions.value())) {
            for (String name : names) {
                try (Source source = sources.open(name)) {
                    analyze(analyzer, sources, source, name);
                } catch (UnusableInputException e) {
                    if (names.size() == 1) {
                        throw e;
                    }
                    console().note("vigil: Skipped " + name + ". " + e.getMessage());
                    status = UNUSABLE;
                }
            }
        }
        return status;
    }

    private void analyze(Analyzer analyzer, Sources sources, Source source, String name) throws IOException {
        Path file = report == null ? null : ReportFile.checked(reportFile(report, source));
        Stretch stretch = new Stretch(fromSeconds, toSeconds);
        Analysis analysis = showing(
                "Analysing " + source.name(),
                progress -> analyzer.analyze(source.signal(), stretch, source.patient(), progress));
        analysis.warnings().forEach(warning -> console().warn((names.size() > 1 ? name + ": " : "") + warning));
        Answer answer = RecordingAnswer.kept(name, source, analysis, sources::store, console()::warn);
        if (file != null) {
            answer.report().write(file);
        }
        json.print(answer, file, console());
    }

    /** In a folder, sources of one name must not replace each other's report. */
    private Path reportFile(Path target, Source source) {
        if (!Files.isDirectory(target)) {
            return target;
        }
        Path file = target.resolve(source.name() + ".html");
        for (int copy = 2; !reportsWritten.add(file); copy++) {
            file = target.resolve(source.name() + "-" + copy + ".html");
        }
        return file;
    }
}
