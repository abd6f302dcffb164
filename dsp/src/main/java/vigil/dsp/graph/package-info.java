/** Internal. Indices of small directed graphs. Arithmetic only. */
@NullMarked
package vigil.dsp.graph;

import org.jspecify.annotations.NullMarked;
