/** The built-in protocols on simulated patients. */
@NullMarked
package vigil.benchmarks.protocols;

import org.jspecify.annotations.NullMarked;
