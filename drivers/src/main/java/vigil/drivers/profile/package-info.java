/** Internal. Board profiles: what a TOML file says about a board, its wiring and its montage, checked line by line. */
@NullMarked
package vigil.drivers.profile;

import org.jspecify.annotations.NullMarked;
