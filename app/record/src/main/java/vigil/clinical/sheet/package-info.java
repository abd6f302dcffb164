/** Internal. Reads a study's spreadsheet of patients and CRS-R scores, and stores all of it or nothing. */
@NullMarked
package vigil.clinical.sheet;

import org.jspecify.annotations.NullMarked;
