/** Internal. Strict stand-ins for the hardware below a driver. They share no constants with the drivers, so that each checks the other. */
@NullMarked
package vigil.drivers.emulator;

import org.jspecify.annotations.NullMarked;
