/** Internal. The commands that describe, import and export recordings. */
@NullMarked
package vigil.cli.files;

import org.jspecify.annotations.NullMarked;
