/** Internal. Automatic cleaning. {@link vigil.dsp.clean.Cleaner} runs the steps in order, and {@link vigil.dsp.clean.Cleaned} holds the signals, what was removed and why. */
@NullMarked
package vigil.dsp.clean;

import org.jspecify.annotations.NullMarked;
