/** Internal. What an emulator's electrodes carry: a simulated person, or a recording played again. */
@NullMarked
package vigil.drivers.scalp;

import org.jspecify.annotations.NullMarked;
