/** Internal. The shipped model: how much a forehead EEG resembles that of an awake person rather than an anaesthetised one. */
@NullMarked
package vigil.models.wakefulness;

import org.jspecify.annotations.NullMarked;
