/** Internal. The spectral shares of Toppi et al. (2024), and the peaks and timescales of Espinosa (2024). */
@NullMarked
package vigil.dsp.markers.rhythm;

import org.jspecify.annotations.NullMarked;
