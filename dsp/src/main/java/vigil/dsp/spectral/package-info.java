/** Internal. Fourier transforms, Welch spectra, their peaks, and autocorrelation. Arithmetic only. */
@NullMarked
package vigil.dsp.spectral;

import org.jspecify.annotations.NullMarked;
