/** Internal. Finds each patient's task and resting recordings and their outcome, for a prognosis study or for one answer. */
@NullMarked
package vigil.cohort.prognosis;

import org.jspecify.annotations.NullMarked;
