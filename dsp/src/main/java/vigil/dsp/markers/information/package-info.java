/** Internal. Markers from information theory: how unpredictable each channel is, and how much two channels share. */
@NullMarked
package vigil.dsp.markers.information;

import org.jspecify.annotations.NullMarked;
