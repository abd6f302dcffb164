/** Internal. From one patient's task and resting recordings to the hybrid samples of Li et al. (2024). No files. */
@NullMarked
package vigil.models.prognosis.samples;

import org.jspecify.annotations.NullMarked;
