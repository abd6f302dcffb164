/** The live filter chain beside SciPy. */
@NullMarked
package vigil.benchmarks.live;

import org.jspecify.annotations.NullMarked;
