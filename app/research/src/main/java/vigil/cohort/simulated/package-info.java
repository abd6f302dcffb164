/** Internal. Invented patients on an emulated board, for practising the way from a unit to a model. */
@NullMarked
package vigil.cohort.simulated;

import org.jspecify.annotations.NullMarked;
