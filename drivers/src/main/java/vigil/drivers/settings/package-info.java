/** Internal. The values that a profile holds, already checked. Drivers and emulators read them; nothing here does any work. */
@NullMarked
package vigil.drivers.settings;

import org.jspecify.annotations.NullMarked;
