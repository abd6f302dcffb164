/** Internal. The commands that analyse one recording, and the cleaning options that other commands share. */
@NullMarked
package vigil.cli.analysis;

import org.jspecify.annotations.NullMarked;
