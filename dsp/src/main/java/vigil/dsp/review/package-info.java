/** Internal. Stretches of EEG that a clinician should look at. Programs read them from the JSON key {@code review}. */
@NullMarked
package vigil.dsp.review;

import org.jspecify.annotations.NullMarked;
