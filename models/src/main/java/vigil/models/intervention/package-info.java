/** Internal. Whether, in which band and where one patient's EEG changed with a treatment (Borra et al. 2025). No I/O. */
@NullMarked
package vigil.models.intervention;

import org.jspecify.annotations.NullMarked;
