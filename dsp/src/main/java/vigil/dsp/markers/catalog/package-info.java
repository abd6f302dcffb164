/** Internal. The one list of marker families, and how well their markers repeat. */
@NullMarked
package vigil.dsp.markers.catalog;

import org.jspecify.annotations.NullMarked;
