/** Internal. The Coma Recovery Scale-Revised (Giacino, Kalmar and Whyte 2004): subscales, scores and diagnosis. Values only. */
@NullMarked
package vigil.clinical.scale;

import org.jspecify.annotations.NullMarked;
