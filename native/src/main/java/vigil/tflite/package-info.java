/** Internal. The TensorFlow Lite runtime, through its C API. No other package touches native pointers. */
@NullMarked
package vigil.tflite;

import org.jspecify.annotations.NullMarked;
