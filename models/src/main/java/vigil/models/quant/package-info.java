/**
 * Internal. From a trained network to a fully int8 {@code .tflite} file. Layers describe themselves as {@link
 * vigil.models.quant.Node}s through {@link vigil.models.quant.Operators}; a new operator is one more method there.
 */
@NullMarked
package vigil.models.quant;

import org.jspecify.annotations.NullMarked;
