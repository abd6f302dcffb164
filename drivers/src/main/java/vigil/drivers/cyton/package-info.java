/** Internal. The driver for the OpenBCI Cyton and its Daisy, which send ADS1299 samples through a radio dongle. */
@NullMarked
package vigil.drivers.cyton;

import org.jspecify.annotations.NullMarked;
