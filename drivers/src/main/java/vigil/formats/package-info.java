/** Internal. The way into recording files: tells the format by content and hands the file to that format's reader. */
@NullMarked
package vigil.formats;

import org.jspecify.annotations.NullMarked;
