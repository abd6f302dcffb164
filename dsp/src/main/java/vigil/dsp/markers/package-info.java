/** Internal. What a marker family is and what it returns. The families live in the packages below, and {@code catalog} lists them. */
@NullMarked
package vigil.dsp.markers;

import org.jspecify.annotations.NullMarked;
