/** Internal. Filter design, zero-phase filtering and resampling in floating point. Nothing here reaches across a gap. */
@NullMarked
package vigil.dsp.filter;

import org.jspecify.annotations.NullMarked;
