/** Internal. The ring buffer between the thread that reads a board and the threads that store and analyse its frames. */
@NullMarked
package vigil.recorder.buffer;

import org.jspecify.annotations.NullMarked;
