/** Internal. Protocols as their TOML files define them, and the trials that a seed draws from one. */
@NullMarked
package vigil.protocol;

import org.jspecify.annotations.NullMarked;
