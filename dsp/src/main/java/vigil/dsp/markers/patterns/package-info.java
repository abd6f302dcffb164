/** Internal. The family that lists rhythmic and periodic patterns. Its screen is a model, which the caller brings. */
@NullMarked
package vigil.dsp.markers.patterns;

import org.jspecify.annotations.NullMarked;
