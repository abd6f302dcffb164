/** Internal. Files on a stick that may be full, read-only, pulled or tampered with. */
@NullMarked
package vigil.sync.stick;

import org.jspecify.annotations.NullMarked;
