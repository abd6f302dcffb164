/** Internal. The screen for rhythmic and periodic patterns: its features, its network and its training. */
@NullMarked
package vigil.models.patterns;

import org.jspecify.annotations.NullMarked;
