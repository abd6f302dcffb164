/** Internal. The {@code cohort} commands. */
@NullMarked
package vigil.cli.cohort;

import org.jspecify.annotations.NullMarked;
