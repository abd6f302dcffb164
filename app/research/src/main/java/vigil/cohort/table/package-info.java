/** Internal. A cohort as a table with one row a recording: its columns, their kinds, and choosing among columns and rows. */
@NullMarked
package vigil.cohort.table;

import org.jspecify.annotations.NullMarked;
