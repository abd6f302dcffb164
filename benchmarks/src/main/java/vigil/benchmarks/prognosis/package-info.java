/** Evidence that the prognosis study finds a planted effect, and nothing where there is none. */
@NullMarked
package vigil.benchmarks.prognosis;

import org.jspecify.annotations.NullMarked;
