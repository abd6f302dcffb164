/** Internal. One recording from samples to markers: cleaning, the families and the installed models, in windows when it is long. */
@NullMarked
package vigil.analysis;

import org.jspecify.annotations.NullMarked;
