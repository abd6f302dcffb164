/** Internal. The commands and options that choose, list and check boards. */
@NullMarked
package vigil.cli.device;

import org.jspecify.annotations.NullMarked;
