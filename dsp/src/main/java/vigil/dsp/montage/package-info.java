/** Internal. Electrode names and positions of the 10-10 system, on a spherical head. */
@NullMarked
package vigil.dsp.montage;

import org.jspecify.annotations.NullMarked;
