/** Internal. The kinds of board that a profile can name. Each joins a driver to its hardware and to its emulator. */
@NullMarked
package vigil.drivers.board;

import org.jspecify.annotations.NullMarked;
