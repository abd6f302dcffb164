/** Internal. What is computed while a recording runs: filtered traces, signal quality and the trend. It may lag or fail; the record does not depend on it. */
@NullMarked
package vigil.recorder.live;

import org.jspecify.annotations.NullMarked;
