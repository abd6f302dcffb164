/** Internal. The commands for patients and their CRS-R scores. */
@NullMarked
package vigil.cli.clinical;

import org.jspecify.annotations.NullMarked;
