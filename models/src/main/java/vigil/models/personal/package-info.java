/** Internal. One patient's intervention network as an int8 model, which follows that patient's later recordings. */
@NullMarked
package vigil.models.personal;

import org.jspecify.annotations.NullMarked;
