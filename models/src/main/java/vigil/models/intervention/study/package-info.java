/** Internal. One patient's recordings, cleaned together and cut into epochs, and the bands that describe them. */
@NullMarked
package vigil.models.intervention.study;

import org.jspecify.annotations.NullMarked;
