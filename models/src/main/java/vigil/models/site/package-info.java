/** Internal. A site's own classifier of markers as an int8 model: making it, and running it on a new recording. */
@NullMarked
package vigil.models.site;

import org.jspecify.annotations.NullMarked;
