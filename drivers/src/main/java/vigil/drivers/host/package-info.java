/** Internal. The computer's own SPI, GPIO and serial ports. Only this package touches Pi4J and jSerialComm. */
@NullMarked
package vigil.drivers.host;

import org.jspecify.annotations.NullMarked;
