/** Internal. Recordings as text: CSV and TSV with a header of channel names, and the OpenBCI GUI's files. */
@NullMarked
package vigil.formats.table;

import org.jspecify.annotations.NullMarked;
