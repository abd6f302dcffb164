/** Internal. Recognises eyes, muscle and heart among independent components, and subtracts them. */
@NullMarked
package vigil.dsp.clean.components;

import org.jspecify.annotations.NullMarked;
