/** Internal. Finds bad channels, after the PREP pipeline (Bigdely-Shamlo et al. 2015). */
@NullMarked
package vigil.dsp.clean.channels;

import org.jspecify.annotations.NullMarked;
