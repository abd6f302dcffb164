/** Internal. One patient's intervention result as JSON, which is also how the store keeps it. */
@NullMarked
package vigil.intervention;

import org.jspecify.annotations.NullMarked;
