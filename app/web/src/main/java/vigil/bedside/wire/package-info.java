/** Internal. The JSON forms of signals, channels and events, which live and stored recordings share. */
@NullMarked
package vigil.bedside.wire;

import org.jspecify.annotations.NullMarked;
