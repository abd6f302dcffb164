/** Internal. The BrainVision Core Data Format: a header, a marker file and a data file. */
@NullMarked
package vigil.formats.brainvision;

import org.jspecify.annotations.NullMarked;
