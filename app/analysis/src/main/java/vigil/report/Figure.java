package vigil.report;

import vigil.report.chart.Svg;

/**
 * A chart with the sentence that says how to read it.
 *
 * @param name for the chart's own file, without an extension
 * @param caption may be empty
 */
public record Figure(String name, Svg svg, String caption) {}
