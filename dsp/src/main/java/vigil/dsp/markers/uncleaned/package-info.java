/** Internal. The EEG as a clinician first sees it: bipolar and filtered, with no channel or stretch taken out. */
@NullMarked
package vigil.dsp.markers.uncleaned;

import org.jspecify.annotations.NullMarked;
