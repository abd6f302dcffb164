/** Internal. A recording's samples as checksummed chunks in the database, and the rows that describe them. */
@NullMarked
package vigil.store.signal;

import org.jspecify.annotations.NullMarked;
