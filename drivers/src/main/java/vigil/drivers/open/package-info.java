/** Internal. Opens the device that a profile describes. */
@NullMarked
package vigil.drivers.open;

import org.jspecify.annotations.NullMarked;
