/** Internal. A trained model as data: its card, its TensorFlow Lite file, and the two together on disk or as bytes. */
@NullMarked
package vigil.models.card;

import org.jspecify.annotations.NullMarked;
