package vigil.report.cohort;

import java.util.List;
import java.util.function.Function;
import vigil.cohort.table.Names;
import vigil.dsp.markers.MarkerDefinition;
import vigil.dsp.markers.catalog.Families;
import vigil.report.Figure;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.chart.Axis;

/** One figure for each marker, without drowning the reader when there are hundreds. */
final class Gallery {
    private static final int OPEN = 12;
    private static final int MOST = 60;

    private Gallery() {}

    /** The findings come with the smallest p-value first. */
    static <T> Section of(String title, String howToRead, List<T> findings, Function<T, Figure> draw) {
        List<Figure> figures = findings.stream().limit(MOST).map(draw).toList();
        int open = Math.min(OPEN, figures.size());
        Section section = new Section(title)
                .aside(howToRead)
                .figures(figures.subList(0, open))
                .folded(new Section("Further markers").figures(figures.subList(open, figures.size())));
        return findings.size() <= MOST
                ? section
                : section.aside("The " + MOST + " smallest p-values are drawn. Name other markers with --markers.");
    }

    /** An axis's label, with the marker's unit if it has one. */
    static Axis axis(String marker) {
        return Axis.of(Families.define(marker)
                .map(MarkerDefinition::unit)
                .filter(unit -> !unit.isEmpty())
                .map(unit -> marker + " (" + unit + ")")
                .orElse(marker));
    }

    /** Such as "3 of 40 markers differ after adjustment: a, b, c." */
    static String verdict(List<String> significant, int tested, String one, String several) {
        String threshold = tested == 1 ? " (p < 0.05)" : " (adjusted p < 0.05)";
        if (significant.isEmpty()) {
            return "No evidence that " + (tested == 1 ? "the marker " : "any of " + tested + " markers ") + one
                    + threshold + ".";
        }
        return significant.size() + " of " + Numbers.count(tested, "marker") + " "
                + (significant.size() == 1 ? one : several) + threshold + ": " + Names.some(significant) + ".";
    }
}
