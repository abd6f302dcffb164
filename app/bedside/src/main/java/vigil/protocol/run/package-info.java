/** Internal. Turns presented stimuli into a recording's events, whether a page presents them or an emulator plays them. */
@NullMarked
package vigil.protocol.run;

import org.jspecify.annotations.NullMarked;
