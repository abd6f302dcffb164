/** Internal. The commands that study a prognosis on a cohort, and apply the resulting model to a new patient. */
@NullMarked
package vigil.cli.prognosis;

import org.jspecify.annotations.NullMarked;
