/** Internal. Responses to stimuli: the events that protocols log, and clean epochs around them. Arithmetic only. */
@NullMarked
package vigil.dsp.erp;

import org.jspecify.annotations.NullMarked;
