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

/** The manual's tables. Arguments: {@code simulated}, or {@code eyes} and the folder of the PhysioNet runs R01 and R02. */
public final class Evidence {
    private static final int SIMULATED_PASSES = 40;

    private Evidence() {}

    public static void main(String[] args) throws IOException {
        System.out.println(
                "| Case | Verdict | AUC across | AUC within | Top band | Top electrodes | Parietal low alpha | Saved network: int8, float |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        if (args[0].equals("eyes")) {
            try (Stream<Path> files = Files.list(Path.of(args[1]))) {
                files.filter(file -> file.toString().endsWith("R01.edf"))
                        .sorted()
                        .forEach(Evidence::eyes);
            }
        } else {
            simulated("9.5 Hz at Oz", Simulation.WITH_ALPHA);
            simulated("6 Hz at Fz", Simulation.WITH_THETA);
            simulated("Nothing", Simulation.UNTREATED);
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
                                "day " + day, Simulation.day(day <= 2 ? Simulation.UNTREATED : after, 250, 120, day)))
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
