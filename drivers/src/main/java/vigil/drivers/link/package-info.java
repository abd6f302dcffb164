/** Internal. The borders of a driver: the bus and clock below it, and the one shape that every board shows to the code above. */
@NullMarked
package vigil.drivers.link;

import org.jspecify.annotations.NullMarked;
