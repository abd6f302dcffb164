/** Internal. Multivariate autoregressive models over epochs, and their partial directed coherence. Arithmetic only. */
@NullMarked
package vigil.dsp.mvar;

import org.jspecify.annotations.NullMarked;
