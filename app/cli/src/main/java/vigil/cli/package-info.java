/** Internal. The command line. Commands parse, call and print; the work is done in other packages. */
@NullMarked
package vigil.cli;

import org.jspecify.annotations.NullMarked;
