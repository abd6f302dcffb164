/** Internal. EEGLAB data sets, and as much of MATLAB's level 5 MAT-file format as they need. */
@NullMarked
package vigil.formats.eeglab;

import org.jspecify.annotations.NullMarked;
