/** Internal. The commands that pair machines, sync them by stick and prune a unit. */
@NullMarked
package vigil.cli.sync;

import org.jspecify.annotations.NullMarked;
