/** Internal. Charts as SVG that is valid both inside a page and as a file of its own. Colours stay apart under the common kinds of colour blindness. A value that is not finite is left out, never drawn as zero. No files, threads or clock. */
@NullMarked
package vigil.report.chart;

import org.jspecify.annotations.NullMarked;
