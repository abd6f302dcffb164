package vigil.benchmarks.intervention;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vigil.drivers.scalp.Brain;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.RecordingFiles;
import vigil.models.card.Score;
import vigil.models.intervention.Intervention;
import vigil.models.intervention.decoding.Decoding;
import vigil.models.intervention.decoding.Explanation;
import vigil.models.intervention.power.Region;
import vigil.models.intervention.study.Band;
import vigil.models.intervention.study.Input;
import vigil.models.intervention.study.Study;
import vigil.models.personal.PersonalExport;

/** The manual's tables. The argument is {@code simulated} or {@code eyes}; without one, it makes both. */
public final class InterventionEvidence {
    private static final int SIMULATED_PASSES = 40;

    /** Other days than the tests', on which the weights' start was chosen. */
    private static final int FIRST_SEED = 100;

    private InterventionEvidence() {}

    public static void main(String[] args) throws IOException {
        System.out.println(
                "| Case | Verdict | AUC across | AUC within | Top band | Top electrodes | Parietal low alpha | Saved network: int8, float |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        List<String> parts = args.length == 0 ? List.of("simulated", "eyes") : List.of(args);
        if (parts.contains("simulated")) {
            simulated("9.5 Hz at Oz, 8 µV", Simulation.WITH_ALPHA);
            simulated("6 Hz at Fz, 10 µV", Simulation.UNTREATED.withPlanted(new Brain.Rhythm(6, 10, "Fz")));
            simulated("6 Hz at Fz, 8 µV", Simulation.UNTREATED.withPlanted(new Brain.Rhythm(6, 8, "Fz")));
            simulated("Nothing", Simulation.UNTREATED);
        }
        if (parts.contains("eyes")) {
            try (Stream<Path> files = Files.list(Path.of(System.getProperty("vigil.data"), "eegmmidb"))) {
                files.filter(file -> file.toString().endsWith("R01.edf"))
                        .sorted()
                        .forEach(InterventionEvidence::eyes);
            }
        }
    }

    private static void eyes(Path eyesOpen) {
        String person = String.valueOf(eyesOpen.getFileName()).replace("R01.edf", "");
        try (RecordingSource open = RecordingFiles.open(eyesOpen);
                RecordingSource closed = RecordingFiles.open(eyesOpen.resolveSibling(person + "R02.edf"))) {
            print(person, List.of(new Input("open", open), new Input("closed", closed)), Intervention.PUBLISHED_PASSES);
        }
    }

    private static void simulated(String planted, Brain after) {
        print(
                planted,
                IntStream.rangeClosed(1, 4)
                        .mapToObj(day -> new Input(
                                "day " + day,
                                Simulation.day(day <= 2 ? Simulation.UNTREATED : after, 250, 120, FIRST_SEED + day)))
                        .toList(),
                SIMULATED_PASSES);
    }

    /** The first half of the days is before. */
    private static void print(String name, List<Input> days, int passes) {
        int half = days.size() / 2;
        Study study = Study.prepare(
                days.subList(0, half), days.subList(half, days.size()), CleaningSettings.STANDARD, Progress.NONE);
        Intervention result = Intervention.analyse(study, passes, 1, Progress.NONE);
        Decoding across = result.acrossRecordings();
        Explanation explanation = result.treatment().explanation();
        List<Score> scores = PersonalExport.of(result, "own", "P1").card().scores();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %.2f | %s | %s | %+.0f%% | %.3f, %.3f |%n",
                name,
                result.verdict().key(),
                across == null ? "" : String.format(Locale.ROOT, "%.2f", across.auc()),
                result.treatment().within().auc(),
                explanation.topBand().words(),
                explanation.alphaMap().entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(3)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining(" ")),
                Objects.requireNonNull(result.treatment().power().regions().get(Region.PARIETAL))
                        .test(Band.LOW_ALPHA)
                        .percent(),
                scores.get(scores.size() - 2).value(),
                scores.get(scores.size() - 1).value());
    }
}
