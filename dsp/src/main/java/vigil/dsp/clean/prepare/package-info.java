/** Internal. The first step of cleaning: find where channels carry no signal, then resample and filter around those places. */
@NullMarked
package vigil.dsp.clean.prepare;

import org.jspecify.annotations.NullMarked;
