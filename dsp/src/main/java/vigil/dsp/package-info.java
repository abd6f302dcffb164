/** Internal. What every module shares: the error for unusable input, progress, numbers as text, and repeatable parallel loops. */
@NullMarked
package vigil.dsp;

import org.jspecify.annotations.NullMarked;
