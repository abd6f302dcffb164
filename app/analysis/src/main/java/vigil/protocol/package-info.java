/** Internal. The bedside tests, each with its cues and its analysis, and the protocols that set them. */
@NullMarked
package vigil.protocol;

import org.jspecify.annotations.NullMarked;
