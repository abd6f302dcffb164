/** Internal. What the cohort analyses hand over: a page, its figures as SVG, tables as CSV, a methods paragraph and JSON. */
@NullMarked
package vigil.report.cohort;

import org.jspecify.annotations.NullMarked;
