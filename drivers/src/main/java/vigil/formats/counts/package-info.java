/** Internal. Samples as whole counts, for the store and for EDF and BDF. */
@NullMarked
package vigil.formats.counts;

import org.jspecify.annotations.NullMarked;
