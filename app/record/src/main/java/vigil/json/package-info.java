/** Internal. JSON as the commands, routes and store write and read it. */
@NullMarked
package vigil.json;

import org.jspecify.annotations.NullMarked;
