/**
 * Internal. Small neural networks: layers, the loss, Adam and the training loop, with PyTorch's conventions. Arithmetic only. A
 * batch is {@code [example][step * channels + channel]}, the order that TensorFlow Lite uses.
 */
@NullMarked
package vigil.models.nn;

import org.jspecify.annotations.NullMarked;
