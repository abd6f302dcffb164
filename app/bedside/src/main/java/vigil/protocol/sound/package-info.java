/** Internal. A protocol's sounds: speech from espeak-ng, a site's WAV files, and tones. */
@NullMarked
package vigil.protocol.sound;

import org.jspecify.annotations.NullMarked;
