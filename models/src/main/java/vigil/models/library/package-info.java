/** Internal. The shipped and installed models, and the one list of their kinds. */
@NullMarked
package vigil.models.library;

import org.jspecify.annotations.NullMarked;
