/** Internal. Lossless compression of chunks of samples. Arithmetic only: no files, threads or clock. */
@NullMarked
package vigil.store.codec;

import org.jspecify.annotations.NullMarked;
