/** Internal. Files as bytes: reading at any position, scratch space, and writing that is never left half done. */
@NullMarked
package vigil.formats.io;

import org.jspecify.annotations.NullMarked;
