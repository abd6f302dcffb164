/** Internal. The reports on an intervention, in one patient and across patients. They claim no more than the design supports. */
@NullMarked
package vigil.report.intervention;

import org.jspecify.annotations.NullMarked;
