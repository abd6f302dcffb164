/** Internal. Trains Sinc-ShallowNet in folds, scores it on held-out epochs, and explains its answers. */
@NullMarked
package vigil.models.intervention.decoding;

import org.jspecify.annotations.NullMarked;
