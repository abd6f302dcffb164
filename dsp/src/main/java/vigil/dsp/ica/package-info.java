/** Internal. Independent component analysis: whitening at the data's rank, then Picard. Arithmetic only. */
@NullMarked
package vigil.dsp.ica;

import org.jspecify.annotations.NullMarked;
