/** Internal. The commands that ask what a treatment changed, in one patient and across patients. */
@NullMarked
package vigil.cli.intervention;

import org.jspecify.annotations.NullMarked;
