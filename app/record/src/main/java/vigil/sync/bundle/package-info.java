/** Internal. The bundle format: a ZIP archive of signed entries inside an age file. It knows streams and keys, but no stick. */
@NullMarked
package vigil.sync.bundle;

import org.jspecify.annotations.NullMarked;
