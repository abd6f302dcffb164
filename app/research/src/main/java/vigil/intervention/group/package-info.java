/** Internal. Many patients' intervention results side by side, with their CRS-R improvement, and the tests across them. */
@NullMarked
package vigil.intervention.group;

import org.jspecify.annotations.NullMarked;
