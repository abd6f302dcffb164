package vigil.report.markers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.analysis.Findings;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.MarkerFamily;
import vigil.dsp.markers.MarkerValue;
import vigil.dsp.markers.catalog.Families;
import vigil.dsp.markers.catalog.Repeatability;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;

/**
 * A family's values beside their meanings, made from its vocabulary: a row for each entry, and a column for each
 * channel, region or band that the entry stands for.
 */
final class MarkerTables {
    private static final String FLAG = "†";
    private static final String WHOLE = "Value";

    private final MarkerFamily family;
    private final @Nullable FamilyView view;
    private final Findings findings;

    /** One entry of the vocabulary, with column → marker. */
    private record Row(MarkerDefinition definition, Map<String, String> markers) {
        /** With the unit where the cells do not show it. */
        String heading() {
            boolean bare = List.of("", "share", "ratio", MarkerDefinition.WORD).contains(definition.unit());
            return definition.title() + (bare ? "" : " (" + definition.unit().replace(' ', '\u00a0') + ")");
        }
    }

    MarkerTables(MarkerFamily family, @Nullable FamilyView view, Findings findings) {
        this.family = family;
        this.view = view;
        this.findings = findings;
    }

    void addTo(Section section) {
        List<Row> rows = family.vocabulary().stream()
                .map(this::row)
                .filter(row -> !row.markers().isEmpty())
                .toList();
        Map<Boolean, List<Row>> byOrigin = rows.stream()
                .collect(Collectors.partitioningBy(row -> row.definition().isVariant()));
        addTables(section, byOrigin.getOrDefault(false, List.of()));
        Section variants = new Section("Vigil's steadier variants");
        addTables(variants, byOrigin.getOrDefault(true, List.of()));
        addEveryChannel(section.folded(variants), rows);
        Set<String> reasons = new LinkedHashSet<>();
        findings.unavailable().forEach((name, reason) -> {
            if (name.startsWith(family.name() + ".")) {
                reasons.add(subject(name) + ": " + reason);
            }
        });
        reasons.forEach(reason -> section.aside("No value for " + reason));
    }

    /** The channel, region or band that lacks a value, else the marker itself. */
    private static String subject(String name) {
        String[] parts = name.split("\\.", -1);
        return Families.define(name)
                .filter(definition -> definition.pattern().equals(name))
                .map(definition -> "“" + definition.title() + "”")
                .orElse(parts[1]);
    }

    private Row row(MarkerDefinition definition) {
        Map<String, String> markers = new LinkedHashMap<>();
        for (String marker : findings.markers().keySet()) {
            definition.partOf(marker).ifPresent(part -> markers.put(part.isEmpty() ? WHOLE : part, marker));
        }
        return new Row(definition, markers);
    }

    private void addTables(Section section, List<Row> rows) {
        Map<Boolean, List<Row>> byShape = rows.stream()
                .collect(Collectors.partitioningBy(row -> row.markers().containsKey(WHOLE)));
        List<String> sources =
                rows.stream().map(row -> row.definition().source()).distinct().toList();
        boolean oneSource = sources.size() == 1;
        List<String> shown = new ArrayList<>();
        for (List<Row> alike : byShape.values()) {
            List<String> all = columns(alike);
            List<String> columns = alike.stream().anyMatch(MarkerTables::isByChannel) ? featured(all) : all;
            Table table = new Table(line("Marker", columns.stream(), oneSource ? "Meaning" : "Meaning (source)"));
            for (Row row : alike) {
                columns.stream()
                        .map(row.markers()::get)
                        .filter(Objects::nonNull)
                        .forEach(shown::add);
                String source = oneSource ? "" : " (" + row.definition().source() + ")";
                table.row(line(
                        row.heading(),
                        columns.stream().map(column -> cell(row, column)),
                        row.definition().meaning() + source));
            }
            section.table(table);
        }
        addNotes(section, shown, oneSource ? List.of("Source: " + sources.get(0) + ".") : List.of());
    }

    private void addNotes(Section section, List<String> shown, List<String> sources) {
        List<String> notes = new ArrayList<>(sources);
        if (shown.stream().anyMatch(findings.spreads()::containsKey)) {
            notes.add("± is the standard deviation over repeated draws of epochs.");
        }
        if (shown.stream().anyMatch(Repeatability::isPoor)) {
            notes.add(FLAG + " Repeats poorly between runs of the same healthy person (intraclass correlation under "
                    + Repeatability.POOR_BELOW + "). Do not lean on one value, or on a change in it.");
        }
        if (!notes.isEmpty()) {
            section.aside(String.join(" ", notes));
        }
    }

    private void addEveryChannel(Section section, List<Row> rows) {
        List<Row> byChannel = rows.stream().filter(MarkerTables::isByChannel).toList();
        List<String> channels = columns(byChannel);
        if (channels.size() > featured(channels).size()) {
            Table table = new Table(
                    Stream.concat(Stream.of("Channel"), byChannel.stream().map(Row::heading))
                            .toList());
            channels.forEach(channel -> table.row(Stream.concat(
                            Stream.of(channel), byChannel.stream().map(row -> cell(row, channel)))
                    .toList()));
            section.folded(new Section("Every channel")
                    .table(table)
                    .aside(FLAG + " Repeats poorly between runs of the same healthy person."));
        }
    }

    private String cell(Row row, String column) {
        String marker = row.markers().get(column);
        MarkerValue value = marker == null ? null : findings.markers().get(marker);
        if (marker == null || value == null) {
            return Numbers.MISSING;
        }
        if (!(value instanceof MarkerValue.Numeric number)) {
            String word = value.plain().toString();
            return view == null ? word : view.word(marker, word, new Markers(findings));
        }
        String unit = row.definition().unit();
        Double spread = findings.spreads().get(marker);
        String text = spread == null ? plain(number.value(), unit) : withSpread(number.value(), spread, unit);
        return text + (Repeatability.isPoor(marker) ? "\u00a0" + FLAG : "");
    }

    /** The midline of Toppi et al. where it is there, else the first few channels. */
    static List<String> featured(Collection<String> channels) {
        List<String> midline =
                Stream.of("Fz", "Cz", "Pz").filter(channels::contains).toList();
        return midline.size() > 1 ? midline : channels.stream().limit(4).toList();
    }

    private static String plain(double value, String unit) {
        if (unit.equals("share")) {
            return Numbers.fixed(100 * value, value > 0 && value < 0.1 ? 1 : 0) + "%";
        }
        return Numbers.brief(value);
    }

    /** To the spread's first digit or two, since further digits are noise. */
    private static String withSpread(double value, double spread, String unit) {
        double scale = unit.equals("share") ? 100 : 1;
        int decimals = spread > 0 ? (int) Math.max(0, Math.min(4, Math.ceil(-Math.log10(scale * spread / 2)))) : 0;
        return Numbers.fixed(scale * value, spread > 0 ? decimals : 2) + " ± " + Numbers.fixed(scale * spread, decimals)
                + (scale > 1 ? "%" : "");
    }

    private static boolean isByChannel(Row row) {
        return row.definition().pattern().contains("<channel>");
    }

    private static List<String> columns(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.markers().keySet().stream())
                .distinct()
                .toList();
    }

    private static List<String> line(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }
}
