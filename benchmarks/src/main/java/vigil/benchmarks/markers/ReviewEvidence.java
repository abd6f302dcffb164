package vigil.benchmarks.markers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vigil.analysis.AnalysisSettings;
import vigil.analysis.Analyzer;
import vigil.analysis.Findings;
import vigil.analysis.Stretch;
import vigil.dsp.Progress;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.signal.Recording;
import vigil.models.library.ModelLibrary;
import vigil.models.patterns.Clip;

/** Prints how the background agrees with the experts and between montages, and what a whole analysis lists. */
public final class ReviewEvidence {
    private static final Path DATA = Path.of(System.getProperty("vigil.data"));
    private static final Analyzer ANALYZER = new Analyzer(
            new ModelLibrary(DATA),
            new AnalysisSettings(CleaningSettings.STANDARD, List.of("background", "patterns", "wakefulness")));

    private record Read(String name, Findings all, Findings eight) {}

    private ReviewEvidence() {}

    public static void main(String[] args) throws IOException {
        List<Read> backgrounds = read("icu/backgrounds");
        List<Read> named = read("icu/patterns");
        List<Read> patients = Stream.of(backgrounds, named, read("icu/votes"))
                .flatMap(List::stream)
                .toList();
        printAgreement(backgrounds);
        System.out.println("\n| Marker | Same class on 19 and 8 sites |\n|---|---|");
        for (String marker : List.of("voltage", "continuity", "frequency", "symmetry", "gradient")) {
            long same = patients.stream()
                    .filter(clip -> word(clip.all, marker).equals(word(clip.eight, marker)))
                    .count();
            System.out.println("| `" + marker + "` | " + same + " of " + patients.size() + " |");
        }
        long agreed = patients.stream()
                .filter(clip -> word(clip.all, "gradient").equals("present")
                        == word(clip.eight, "gradient").equals("present"))
                .count();
        System.out.println("| `gradient`, present or not | " + agreed + " of " + patients.size() + " |");
        List<Read> healthy = read("eegmat", "healthy-rest", "eegmmidb", "eegmmidb-19");
        header("Whole analysis");
        row(
                "Healthy recordings with anything listed",
                healthy,
                found -> !found.review().isEmpty());
        row("Healthy recordings with a wakefulness", healthy, found -> wakefulness(found) >= 0);
        row("Healthy recordings with a wakefulness over 0.5", healthy, found -> wakefulness(found) > 0.5);
        row("Patients' clips of 50 s with a wakefulness over 0.5", named, found -> wakefulness(found) > 0.5);
    }

    private static void printAgreement(List<Read> clips) throws IOException {
        List<String> labels = Files.readAllLines(DATA.resolve("icu/backgrounds/labels.csv"));
        header("The experts' finding | Vigil");
        for (List<String> rule : List.of(
                List.of("Diffuse (delta|theta)", "frequency", "delta,theta"),
                List.of("Normal", "frequency", "alpha"),
                List.of("Moderately low voltage", "voltage", "low"),
                List.of("Extreme low voltage", "voltage", "suppressed"),
                List.of("!low voltage|Burst", "voltage", "normal"),
                List.of("Burst suppression", "continuity", "burst-suppression,burst-attenuation"),
                List.of("Intermittent brief attenuation", "continuity", "nearly continuous,discontinuous"),
                List.of("!attenuation|Burst|Extreme low", "continuity", "continuous"))) {
            boolean without = rule.get(0).startsWith("!");
            String finding = ".*(" + rule.get(0).substring(without ? 1 : 0) + ").*";
            List<Read> labelled = clips.stream()
                    .filter(clip -> labels.stream()
                            .anyMatch(line -> line.startsWith(clip.name + ",") && line.matches(finding) != without))
                    .toList();
            Set<String> agreeing = Set.of(rule.get(2).split(",", -1));
            row(
                    (without ? "No such finding" : rule.get(0).replace("(delta|theta)", "slowing")) + " | `"
                            + rule.get(1) + "` " + rule.get(2).replace(",", " or "),
                    labelled,
                    found -> agreeing.contains(word(found, rule.get(1))));
        }
    }

    private static void header(String first) {
        System.out.println(
                "\n| " + first + " | 19 sites | 8 sites |\n" + "|---".repeat(first.split("\\|", -1).length + 2) + "|");
    }

    private static void row(String title, List<Read> clips, Predicate<Findings> holds) {
        String of = " of " + clips.size();
        System.out.println("| " + title + " | "
                + clips.stream().map(Read::all).filter(holds).count() + of + " | "
                + clips.stream().map(Read::eight).filter(holds).count() + of + " |");
    }

    private static List<Read> read(String... folders) throws IOException {
        List<Read> read = new ArrayList<>();
        for (String folder : folders) {
            for (Path file : new PublicEeg(DATA).files(folder)) {
                Recording recording = PublicEeg.read(file);
                read.add(new Read(
                        String.valueOf(file.getFileName()),
                        analyze(recording),
                        analyze(recording.pick(Clip.EIGHT_SITES))));
            }
        }
        return read;
    }

    private static Findings analyze(Recording recording) {
        return ANALYZER.analyze(recording, Stretch.WHOLE, null, Progress.NONE).findings();
    }

    private static String word(Findings found, String marker) {
        return found.markers().get("background." + marker) instanceof MarkerValue.Word word ? word.value() : "";
    }

    /** Negative when the model abstained. */
    private static double wakefulness(Findings found) {
        return found.markers().get("wakefulness.probability") instanceof MarkerValue.Numeric number
                ? number.value()
                : -1;
    }
}
