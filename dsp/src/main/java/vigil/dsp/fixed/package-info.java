/** Internal. The live path's filters, in integer arithmetic alone: the same bits on every processor, and no allocation. */
@NullMarked
package vigil.dsp.fixed;

import org.jspecify.annotations.NullMarked;
