/** Internal. Coupling of the channels' phases. */
@NullMarked
package vigil.dsp.markers.phase;

import org.jspecify.annotations.NullMarked;
