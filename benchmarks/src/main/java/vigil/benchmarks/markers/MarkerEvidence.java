package vigil.benchmarks.markers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.dsp.signal.Recording;
import vigil.report.Numbers;

/**
 * Measures every marker on public EEG and prints the evidence tables. Given a checkout's folder, it also
 * rewrites the evidence page and the repeatability flags there.
 */
public final class MarkerEvidence {
    private static final String PAGE = "docs/evidence.md";
    private static final String FIRST_HEADING = "## Networks";
    private static final String FLAGS = "dsp/src/main/resources/vigil/dsp/markers/catalog/repeatability.properties";

    private final List<List<Recording>> recordings;
    private final List<List<Measured>> people;
    private final Contrast anaesthesia;
    private final Contrast eyes;
    private final List<String> markers;

    private MarkerEvidence(PublicEeg data) throws IOException {
        recordings = data.repeatedRuns();
        people = recordings.stream().map(Measured::of).toList();
        anaesthesia = Contrast.of(data.operations());
        eyes = Contrast.of(data.eyes());
        markers = Measured.names(Stream.of(people.stream().flatMap(List::stream), anaesthesia.all(), eyes.all())
                .flatMap(group -> group));
    }

    public static void main(String[] args) throws IOException {
        MarkerEvidence evidence = new MarkerEvidence(new PublicEeg(Path.of(System.getProperty("vigil.data"))));
        String tables = String.join("\n", evidence.tables()) + "\n";
        System.out.print(tables);
        if (args.length > 0) {
            Path page = Path.of(args[0], PAGE);
            String text = Files.readString(page);
            Files.writeString(page, text.substring(0, text.indexOf(FIRST_HEADING)) + tables);
            Files.write(Path.of(args[0], FLAGS), evidence.flags());
        }
    }

    private List<String> tables() {
        List<String> lines = new ArrayList<>(List.of(FIRST_HEADING, ""));
        lines.addAll(new NetworkEvidence(recordings, people).lines());
        lines.addAll(List.of(
                "",
                "## Markers that are words",
                "",
                "Counts of recordings, or of windows in the operations.",
                "",
                "| Marker | Repeated runs | Awake | Anaesthetised | Eyes open | Eyes closed |",
                "|---|---|---|---|---|---|"));
        markers.stream().filter(MarkerEvidence::isWord).forEach(marker -> lines.add(wordRow(marker)));
        // The families with a marker for each channel or link pattern are long, so they come last.
        for (MarkerFamily family : Families.ALL.stream()
                .filter(family -> !numbersOf(family).isEmpty())
                .sorted(Comparator.comparing(family -> numbersOf(family).size() > 100))
                .toList()) {
            lines.addAll(List.of(
                    "",
                    "## `" + family.name() + "`",
                    "",
                    "| Marker | ICC (people) | Awake → anaesthetised | Eyes open → closed |",
                    "|---|---|---|---|"));
            numbersOf(family).forEach(marker -> lines.add(numberRow(marker)));
        }
        return lines;
    }

    private List<String> numbersOf(MarkerFamily family) {
        return family.vocabulary().stream()
                .flatMap(definition -> markers.stream().filter(definition::matches))
                .filter(marker -> !isWord(marker))
                .toList();
    }

    private String numberRow(String marker) {
        String repeats = Agreement.of(people, marker)
                .map(found -> Numbers.fixed(found.rounded(), 2) + " (" + found.people() + ")"
                        + (found.rounded() < Repeatability.POOR_BELOW ? " poor" : ""))
                .orElse("");
        return "| `" + marker.substring(marker.indexOf('.') + 1) + "` | " + repeats + " | " + anaesthesia.change(marker)
                + " | " + eyes.change(marker) + " |";
    }

    private String wordRow(String marker) {
        return Stream.of(people, anaesthesia.before(), anaesthesia.after(), eyes.before(), eyes.after())
                .map(group -> counts(group, marker))
                .collect(Collectors.joining(" | ", "| `" + marker + "` | ", " |"));
    }

    private static String counts(List<List<Measured>> group, String marker) {
        Map<String, Long> counts = group.stream()
                .flatMap(List::stream)
                .flatMap(recording -> Stream.ofNullable(recording.markers().get(marker)))
                .collect(Collectors.groupingBy(value -> value.plain().toString(), TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private List<String> flags() {
        List<String> lines = new ArrayList<>(
                List.of("# Intraclass correlations, written by the evidence benchmark together with " + PAGE + "."));
        markers.stream()
                .sorted()
                .forEach(marker ->
                        Agreement.of(people, marker).ifPresent(found -> lines.add(marker + "=" + found.rounded())));
        return lines;
    }

    private static boolean isWord(String marker) {
        return Families.define(marker).orElseThrow().unit().equals(MarkerDefinition.WORD);
    }
}
