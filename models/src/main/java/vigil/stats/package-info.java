/**
 * Internal. Tests, correlations, classification scores and resampling. Arithmetic only, on finite values: callers drop what is
 * missing. Tests are two-sided, and a result that the data cannot give is empty.
 */
@NullMarked
package vigil.stats;

import org.jspecify.annotations.NullMarked;
