package vigil.cli.intervention;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vigil.analysis.Screening;
import vigil.analysis.Sources;
import vigil.cli.kit.BaseCommand;
import vigil.cli.kit.JsonOption;
import vigil.cli.kit.ProgressLine;
import vigil.cli.kit.ReportFile;
import vigil.cli.kit.SeedOption;
import vigil.cli.options.CleaningOptions;
import vigil.cli.options.FileOptions;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.CleaningSettings;
import vigil.intervention.InterventionJson;
import vigil.intervention.StoredInterventions;
import vigil.json.Json;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.study.Input;
import vigil.models.intervention.study.Study;
import vigil.report.Answer;
import vigil.report.intervention.InterventionAnswer;
import vigil.store.Results;

/** Asks whether one patient's EEG changed with a treatment. */
@Command(
        name = "intervention",
        description = "Ask whether, in which band and where one patient's EEG changed with a treatment.",
        footer = {
            "",
            "Give two recordings a side, from different days: with one, treatment and day cannot be told apart.",
            "The result for stored recordings is kept, for 'vigil cohort intervention'.",
            "",
            "Examples:",
            "  vigil intervention --before day1.edf day2.edf --after day3.edf day4.edf",
            "  vigil intervention --before 3fa9 81c0 --after 5d2e c774 --save-model p1-response.tflite",
            "  vigil intervention --before open.edf --after closed.edf --epochs 40 --report report.html"
        })
public final class InterventionCommand extends BaseCommand {
    @Option(
            names = "--before",
            paramLabel = "SOURCE",
            arity = "1..*",
            required = true,
            description = "Files or stored recordings from before the treatment, oldest first.")
    private List<String> before = new ArrayList<>();

    @Option(
            names = "--after",
            paramLabel = "SOURCE",
            arity = "1..*",
            required = true,
            description = "Those from after it.")
    private List<String> after = new ArrayList<>();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            description = "Training passes (default: ${DEFAULT-VALUE}, as published).")
    private int passes = Intervention.PUBLISHED_PASSES;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Where to write the HTML report (default: under the data folder).")
    private @Nullable Path report;

    @Mixin
    private ModelOptions model;

    @Mixin
    private CleaningOptions cleaning;

    @Mixin
    private FileOptions readOptions;

    @Mixin
    private SeedOption seed;

    @Mixin
    private JsonOption json;

    @Override
    protected int run() throws IOException {
        if (passes < 1) {
            throw new UnusableInputException(
                    "--epochs counts training passes, and must be 1 or more, not " + passes + ".");
        }
        CleaningSettings settings = cleaning.settings(seed.value());
        Path chosenPage = report == null ? null : ReportFile.checked(report);
        try (Sources sources = new Sources(dataFolder(), readOptions.value());
                Sides sides = new Sides(sources)) {
            List<String> names = Stream.concat(before.stream(), after.stream()).toList();
            List<Input> earlier = sides.open(before, names);
            List<Input> later = sides.open(after, names);
            Optional<String> patient = model.check(sides.patient());
            List<Input> inputs = Stream.concat(earlier.stream(), later.stream()).toList();
            List<Screening> screenings = screen(inputs, settings);
            Screening screening = Screening.union(screenings);
            Intervention result = analyse(earlier, later, settings, cautions(inputs, screenings));
            if (sides.allStored()) {
                Results.saveOrWarn(
                        () -> StoredInterventions.save(sources.store(), patient.orElseThrow(), result, screening),
                        console()::warn);
            } else if (sides.patient().isPresent()) {
                console()
                        .warn("The result was not stored, since some sources are files. Import them first to keep it.");
            }
            Path folder = sides.patient()
                    .map(code -> sources.store().reports().ofPatient(code))
                    .orElse(dataFolder().resolve("reports"));
            Path page = chosenPage == null ? folder.resolve(pageName(result)) : chosenPage;
            Answer answer = new InterventionAnswer(result, screening, patient.orElse(null));
            answer.report().write(page);
            Optional<Path> saved = patient.isEmpty() ? Optional.empty() : model.save(result, patient.get(), screenings);
            Map<String, Path> files =
                    saved.map(file -> Map.of("model", file.toAbsolutePath())).orElse(Map.of());
            json.print(answer, page.toAbsolutePath(), files, console());
            if (saved.isPresent() && !json.wanted()) {
                console().print("Model: " + saved.get() + ". To use it: vigil model install " + saved.get());
            }
        }
        return DONE;
    }

    private List<Screening> screen(List<Input> inputs, CleaningSettings settings) {
        List<Screening> screenings = new ArrayList<>();
        try (ProgressLine progress = console().progress("Screening")) {
            for (Input input : inputs) {
                screenings.add(Screening.of(input.source(), settings, dataFolder()));
                progress.update(screenings.size(), inputs.size());
            }
        }
        return screenings;
    }

    private static List<String> cautions(List<Input> inputs, List<Screening> screenings) {
        return IntStream.range(0, inputs.size())
                .filter(i -> screenings.get(i).isFlagged())
                .mapToObj(
                        i -> "In " + inputs.get(i).name() + " "
                                + String.join(" and ", screenings.get(i).reasons())
                                + ", which can pass for an effect of the treatment. 'vigil analyze SOURCE --report FILE' shows it.")
                .toList();
    }

    /** The cautions come first, since they may be why the cleaning leaves too little. */
    private Intervention analyse(
            List<Input> earlier, List<Input> later, CleaningSettings settings, List<String> cautions) {
        cautions.forEach(console()::warn);
        Study prepared = showing("Cleaning", progress -> Study.prepare(earlier, later, settings, progress));
        prepared.warnings().forEach(console()::warn);
        Study study = prepared.withWarningsFirst(cautions);
        Intervention result =
                showing("Training", progress -> Intervention.analyse(study, passes, seed.value(), progress));
        result.warnings().stream().skip(study.warnings().size()).forEach(console()::warn);
        return result;
    }

    /** Another result gets another file, and the same one replaces its own. */
    private static String pageName(Intervention result) {
        return "intervention-"
                + HexFormat.of()
                        .toHexDigits(Json.write(InterventionJson.of(result)).hashCode()) + ".html";
    }
}
