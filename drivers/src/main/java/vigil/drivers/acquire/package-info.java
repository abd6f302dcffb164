/** Internal. What is the same for every board: keeping time through faults, watching the electrodes, and the bench tests. */
@NullMarked
package vigil.drivers.acquire;

import org.jspecify.annotations.NullMarked;
