/** Internal. Writing a file whole. It is here because every module sees this one; {@code vigil.dsp} never uses it. */
@NullMarked
package vigil.io;

import org.jspecify.annotations.NullMarked;
