/** Internal. An EEG board as the rest of Vigil sees it: a stream of raw frames, with every loss and fault told. */
@NullMarked
package vigil.drivers;

import org.jspecify.annotations.NullMarked;
