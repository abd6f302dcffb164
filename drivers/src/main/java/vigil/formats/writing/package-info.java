/** Internal. What a format that writes is told, and what it must do. */
@NullMarked
package vigil.formats.writing;

import org.jspecify.annotations.NullMarked;
