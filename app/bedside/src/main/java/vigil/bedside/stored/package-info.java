/** Internal. The routes for what the store holds: patients, scores, recordings, reports and sync. They need no board. */
@NullMarked
package vigil.bedside.stored;

import org.jspecify.annotations.NullMarked;
