package vigil.report.markers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.catalog.Families;
import vigil.report.Figure;
import vigil.report.Section;
import vigil.report.chart.ColourScale;
import vigil.report.chart.ScalpMap;

/** Draws markers that have a value at each channel. */
final class ScalpMaps {
    private static final int MOST_IN_A_ROW = 5;

    private ScalpMaps() {}

    /** Takes marker → channel → value. */
    static void add(Section section, Map<String, Map<String, Double>> maps, List<String> rebuilt) {
        List<Figure> figures = new ArrayList<>();
        maps.forEach((marker, values) -> {
            if (ScalpMap.suits(values.keySet())) {
                MarkerDefinition definition = Families.define(marker).orElseThrow();
                String band = definition.partOf(marker).orElseThrow();
                String title = band.isEmpty() ? definition.title() : definition.title() + ", " + band;
                figures.add(figure(
                        marker, title, definition.unit(), values, rebuilt, maps.size() < MOST_IN_A_ROW ? 210 : 168));
            }
        });
        addRow(section, figures, rebuilt);
    }

    static Figure figure(
            String name, String title, String unit, Map<String, Double> values, List<String> rebuilt, int width) {
        boolean share = unit.equals("share");
        Map<String, Double> scaled = new LinkedHashMap<>();
        values.forEach((channel, value) -> scaled.put(channel, share ? 100 * value : value));
        ColourScale colours = ColourScale.spanning(
                share ? "%" : unit,
                scaled.values().stream().mapToDouble(Double::doubleValue).toArray());
        return new Figure(
                name,
                new ScalpMap(title, scaled, colours).ring(rebuilt).width(width).svg(),
                "");
    }

    static void addRow(Section section, List<Figure> maps, List<String> rebuilt) {
        section.figures(maps);
        String scales = maps.size() > 1 ? "Each map has its own scale. " : "";
        String rings = rebuilt.isEmpty() ? "" : "Ringed electrodes were bad, and are estimated from their neighbours.";
        if (!maps.isEmpty() && !(scales + rings).isEmpty()) {
            section.aside((scales + rings).strip());
        }
    }

    static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
