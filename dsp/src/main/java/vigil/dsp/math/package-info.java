/** Internal. Small numerical tools that know nothing of EEG. */
@NullMarked
package vigil.dsp.math;

import org.jspecify.annotations.NullMarked;
