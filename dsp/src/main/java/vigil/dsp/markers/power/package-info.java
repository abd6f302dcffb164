/** Internal. The spectrum up to 45 Hz over the whole scalp: band powers, its slope, and the ABCD class of its peaks. */
@NullMarked
package vigil.dsp.markers.power;

import org.jspecify.annotations.NullMarked;
