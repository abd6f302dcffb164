/** Internal. The comparison of Li et al. (2024), with folds that split patients. No files, and the same result on any cores. */
@NullMarked
package vigil.models.prognosis.compare;

import org.jspecify.annotations.NullMarked;
