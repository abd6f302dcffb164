/** Internal. From the labels and units in a file to channels: standard sites, kinds, microvolts and the user's montage. */
@NullMarked
package vigil.formats.channels;

import org.jspecify.annotations.NullMarked;
