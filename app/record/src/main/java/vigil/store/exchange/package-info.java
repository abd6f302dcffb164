/** Internal. The store's side of sync: which rows wait, how rows from elsewhere are merged, and who is paired. No cryptography. */
@NullMarked
package vigil.store.exchange;

import org.jspecify.annotations.NullMarked;
