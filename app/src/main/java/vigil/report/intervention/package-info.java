/** The report on one patient's intervention. It claims no more than the recordings' design supports. */
@NullMarked
package vigil.report.intervention;

import org.jspecify.annotations.NullMarked;
