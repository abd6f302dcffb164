/** The speed of Sinc-ShallowNet's training, the published protocol at full size, and the evidence in the manual. */
@NullMarked
package vigil.benchmarks.intervention;

import org.jspecify.annotations.NullMarked;
