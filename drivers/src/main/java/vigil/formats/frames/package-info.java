/** Internal. Samples as a plain matrix of numbers, which is how every format but EDF holds them, and their missing values. */
@NullMarked
package vigil.formats.frames;

import org.jspecify.annotations.NullMarked;
