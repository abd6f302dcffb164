/** Internal. What all readers share: options, limits, warnings, pauses, triggers, and a recording backed by a file. */
@NullMarked
package vigil.formats.reading;

import org.jspecify.annotations.NullMarked;
