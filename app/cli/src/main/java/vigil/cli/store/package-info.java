/** Internal. The commands that list and check the store. */
@NullMarked
package vigil.cli.store;

import org.jspecify.annotations.NullMarked;
