/** Internal. Facts about this build of the program. */
@NullMarked
package vigil.build;

import org.jspecify.annotations.NullMarked;
