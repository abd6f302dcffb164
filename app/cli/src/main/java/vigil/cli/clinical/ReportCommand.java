package vigil.cli.clinical;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.StoredAnalyses;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.SeedOption;
import vigil.cli.options.CleaningOptions;
import vigil.dsp.UnusableInputException;
import vigil.report.patient.PatientReport;
import vigil.store.RecordingState;
import vigil.store.Store;
import vigil.store.StoredRecording;

@Command(
        name = "report",
        description =
                "Plot a patient's CRS-R and markers over time. Recordings without a current result are analysed first.",
        footer = {
            "",
            "Examples:",
            "  vigil patient report P01",
            "  vigil patient report P01 --markers spectrum.Cz.theta,wsmi.theta --out course.html"
        })
final class ReportCommand extends BaseCommand {
    @Parameters(paramLabel = "CODE", description = "The study code.")
    private String code;

    @Option(
            names = {"--out", "--report"},
            paramLabel = "FILE",
            description = "Where to write it (default: in the data folder, where erasing the patient finds it).")
    private @Nullable Path out;

    @Option(
            names = "--markers",
            split = ",",
            paramLabel = "NAME",
            description = "The markers to plot (default: six usual ones).")
    private List<String> markers = new ArrayList<>();

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        AnalysisSettings settings = new AnalysisSettings(cleaning.settings(seed.value()), List.of());
        Path named = out == null ? null : ReportFile.checked(out);
        try (Store store = Store.openIfPresent(dataFolder())) {
            String known = store.patients().get(code);
            analyzeMissing(store, known, settings);
            Path file = named == null ? store.reports().ofPatient(known).resolve("course.html") : named;
            PatientReport.of(store, known, settings, markers).write(file);
            json.print(Map.of("report", file), "Report: " + file, console());
        }
        return DONE;
    }

    private void analyzeMissing(Store store, String patient, AnalysisSettings settings) {
        List<StoredRecording> missing = store.recordings().ofPatient(patient).stream()
                .filter(recording -> recording.state() != RecordingState.RECORDING)
                .filter(recording -> store.results()
                        .latest(recording.id(), StoredAnalyses.KIND, StoredAnalyses.settingsText(settings))
                        .isEmpty())
                .toList();
        for (int i = 0; i < missing.size(); i++) {
            try (ProgressLine progress = console().progress("Analysing " + (i + 1) + " of " + missing.size())) {
                new StoredAnalyses(store).compute(missing.get(i), settings, progress);
            } catch (UnusableInputException e) {
                console().warn("Recording " + missing.get(i).id() + " was not analysed. " + e.getMessage());
            }
        }
    }
}
