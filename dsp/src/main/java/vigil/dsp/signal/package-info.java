/** Internal. Recordings and their parts. Time is the sample index, and it runs on through gaps. */
@NullMarked
package vigil.dsp.signal;

import org.jspecify.annotations.NullMarked;
