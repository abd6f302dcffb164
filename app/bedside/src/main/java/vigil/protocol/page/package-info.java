/** Internal. The server's side of the stimulus page, for both {@code serve} and {@code record}. */
@NullMarked
package vigil.protocol.page;

import org.jspecify.annotations.NullMarked;
