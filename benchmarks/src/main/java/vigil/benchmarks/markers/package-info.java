/** How the markers behave on real EEG, and how fast they are computed. */
@NullMarked
package vigil.benchmarks.markers;

import org.jspecify.annotations.NullMarked;
