/** Internal. Writes a recording into a data set of the Brain Imaging Data Structure (Pernet et al. 2019). */
@NullMarked
package vigil.formats.bids;

import org.jspecify.annotations.NullMarked;
