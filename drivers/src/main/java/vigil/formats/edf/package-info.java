/** Internal. EDF, EDF+, BDF and BDF+ (Kemp et al. 1992; Kemp and Olivan 2003). */
@NullMarked
package vigil.formats.edf;

import org.jspecify.annotations.NullMarked;
