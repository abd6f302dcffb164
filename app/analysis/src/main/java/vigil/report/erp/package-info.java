/** Internal. The report of a P300 test. */
@NullMarked
package vigil.report.erp;

import org.jspecify.annotations.NullMarked;
