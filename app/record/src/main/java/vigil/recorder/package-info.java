/** Internal. One recording from a board into the store. The reader thread only queues frames; a storage thread and a live thread take them from rings of their own. */
@NullMarked
package vigil.recorder;

import org.jspecify.annotations.NullMarked;
