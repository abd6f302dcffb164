/** Internal. How continuous and how large the background is. The live trend and the {@code background} family share this code. */
@NullMarked
package vigil.dsp.markers.background;

import org.jspecify.annotations.NullMarked;
