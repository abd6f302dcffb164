/** Internal. The commands that make a recording from a terminal. */
@NullMarked
package vigil.cli.recording;

import org.jspecify.annotations.NullMarked;
