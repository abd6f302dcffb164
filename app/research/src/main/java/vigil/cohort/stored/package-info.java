/** Internal. A cohort table from the store: clinical columns joined to stored markers, computing those that are missing. */
@NullMarked
package vigil.cohort.stored;

import org.jspecify.annotations.NullMarked;
