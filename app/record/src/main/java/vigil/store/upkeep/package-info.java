/** Internal. Checking a store, and freeing its space. */
@NullMarked
package vigil.store.upkeep;

import org.jspecify.annotations.NullMarked;
