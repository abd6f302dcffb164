/** Internal. A site's prognosis network as an int8 model: how it is made and checked, and how it answers for a new patient. */
@NullMarked
package vigil.models.prognosis;

import org.jspecify.annotations.NullMarked;
