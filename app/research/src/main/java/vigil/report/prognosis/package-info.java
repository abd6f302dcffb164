/** Internal. The tables, figures and methods paragraph of a prognosis study. */
@NullMarked
package vigil.report.prognosis;

import org.jspecify.annotations.NullMarked;
