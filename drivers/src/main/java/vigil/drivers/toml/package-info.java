/** Internal. Reads TOML files that people edit, so that every mistake is told with its key, its line and what is allowed. */
@NullMarked
package vigil.drivers.toml;

import org.jspecify.annotations.NullMarked;
