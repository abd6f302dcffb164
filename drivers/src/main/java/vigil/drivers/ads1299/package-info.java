/** Internal. The driver for TI ADS1299 converters on an SPI bus, alone or in cascade. It follows data sheet SBAS499C. */
@NullMarked
package vigil.drivers.ads1299;

import org.jspecify.annotations.NullMarked;
