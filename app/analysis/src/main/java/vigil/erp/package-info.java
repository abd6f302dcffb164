/** Internal. The P300 test: whether the EEG tells target flashes from the others, and what the response looks like. */
@NullMarked
package vigil.erp;

import org.jspecify.annotations.NullMarked;
