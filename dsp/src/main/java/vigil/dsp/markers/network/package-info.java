/** Internal. Directed networks between the 10-20 sites, and their indices (Toppi et al. 2024). */
@NullMarked
package vigil.dsp.markers.network;

import org.jspecify.annotations.NullMarked;
