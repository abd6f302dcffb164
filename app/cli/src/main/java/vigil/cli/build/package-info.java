/** Internal. Programs that the build runs to make the packages' files. */
@NullMarked
package vigil.cli.build;

import org.jspecify.annotations.NullMarked;
