/** Internal. Spherical splines over the scalp: interpolation of channels, and current source density. */
@NullMarked
package vigil.dsp.spline;

import org.jspecify.annotations.NullMarked;
