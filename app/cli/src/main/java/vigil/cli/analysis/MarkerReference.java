package vigil.cli.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import vigil.dsp.UnusableInputException;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.json.Json;
import vigil.report.Numbers;

/** The marker vocabulary for a terminal, for scripts and for the manual. */
record MarkerReference(Map<MarkerFamily, List<Entry>> families) {
    private static final int COLUMNS = 100;

    /** The name is the definition's pattern, or the one marker of it that was asked for. */
    record Entry(String name, MarkerDefinition definition, Map<String, Double> repeatability) {
        static Entry of(String name, MarkerDefinition definition) {
            Map<String, Double> measured = Repeatability.of(definition);
            if (!name.equals(definition.pattern())) {
                measured.keySet().retainAll(Set.of(name));
            }
            return new Entry(name, definition, measured);
        }

        String repeats() {
            DoubleSummaryStatistics range = repeatability.values().stream()
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            if (range.getCount() == 0) {
                return "";
            }
            return " Repeatability " + Numbers.fixed(range.getMin(), 2)
                    + (range.getCount() > 1 ? " to " + Numbers.fixed(range.getMax(), 2) : "")
                    + (range.getMax() < Repeatability.POOR_BELOW ? ": poor." : ".");
        }
    }

    /** Takes families and markers; with none, it lists everything. */
    static MarkerReference of(List<String> names) {
        Map<MarkerFamily, List<Entry>> families = new LinkedHashMap<>();
        for (String name :
                names.isEmpty() ? Families.names() : names.stream().distinct().toList()) {
            MarkerFamily family = Families.named(name.split("\\.", -1)[0]).orElseThrow(() -> unknown(name));
            List<Entry> entries = family.vocabulary().stream()
                    .filter(definition -> name.equals(family.name()) || definition.matches(name))
                    .map(definition -> Entry.of(name.equals(family.name()) ? definition.pattern() : name, definition))
                    .toList();
            if (entries.isEmpty()) {
                throw unknown(name);
            }
            families.computeIfAbsent(family, first -> new ArrayList<>()).addAll(entries);
        }
        return new MarkerReference(families);
    }

    List<String> text() {
        List<String> lines = new ArrayList<>();
        families.forEach((family, entries) -> {
            lines.add(family.name() + ": " + family.title());
            for (Entry entry : entries) {
                MarkerDefinition definition = entry.definition();
                lines.add("  " + entry.name() + ": " + definition.title()
                        + (definition.unit().isEmpty() ? "" : " [" + definition.unit() + "]"));
                lines.addAll(
                        wrapped("      ", definition.meaning() + " (" + definition.source() + ")" + entry.repeats()));
            }
            lines.add("");
        });
        lines.addAll(
                wrapped(
                        "",
                        "Repeatability is the intraclass correlation between runs of ten healthy people; under "
                                + Repeatability.POOR_BELOW
                                + " it is poor. Models add markers of their own, such as wakefulness.probability: see `vigil model list`."));
        return lines;
    }

    List<String> markdown() {
        List<String> lines = new ArrayList<>(
                List.of(
                        "# Marker reference",
                        "",
                        "`vigil markers --markdown` writes this page. [Markers](markers.md) and [networks](network.md) give the methods,",
                        "[evidence](evidence.md) shows how far each marker can be trusted, and [models](models.md) add markers of their own."));
        families.forEach((family, entries) -> {
            lines.addAll(List.of(
                    "",
                    "## `" + family.name() + "`: " + family.title(),
                    "",
                    "| Marker | In reports | Unit | Meaning | Source |",
                    "|---|---|---|---|---|"));
            entries.forEach(entry -> lines.add("| `" + entry.name() + "` | "
                    + entry.definition().title() + " | " + entry.definition().unit() + " | "
                    + entry.definition().meaning() + " | " + entry.definition().source() + " |"));
        });
        return lines;
    }

    List<Map<String, Object>> json() {
        List<Map<String, Object>> rows = new ArrayList<>();
        families.forEach((family, entries) -> entries.forEach(entry -> rows.add(Json.object()
                .with("name", entry.name())
                .with("family", family.name())
                .with("title", entry.definition().title())
                .with("unit", entry.definition().unit())
                .with("meaning", entry.definition().meaning())
                .with("source", entry.definition().source())
                .with("repeatability", entry.repeatability()))));
        return rows;
    }

    private static List<String> wrapped(String indent, String text) {
        Pattern line = Pattern.compile("\\S.{0," + (COLUMNS - indent.length() - 1) + "}(?= |$)");
        return line.matcher(text).results().map(found -> indent + found.group()).toList();
    }

    private static UnusableInputException unknown(String name) {
        return new UnusableInputException("There is no family or marker '" + name + "'. The families are "
                + String.join(", ", Families.names()) + "; for a model, see `vigil model list`.");
    }
}
