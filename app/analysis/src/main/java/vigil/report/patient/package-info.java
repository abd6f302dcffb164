/** Internal. The report on one patient's course: CRS-R scores and stored markers over time. */
@NullMarked
package vigil.report.patient;

import org.jspecify.annotations.NullMarked;
