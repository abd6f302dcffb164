/** Internal. The classical analysis beside the network: the change in power, and its shuffle test. */
@NullMarked
package vigil.models.intervention.power;

import org.jspecify.annotations.NullMarked;
