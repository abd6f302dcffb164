/** How the store and sync grow with a recording's length and with a hub's size. */
@NullMarked
package vigil.benchmarks.store;

import org.jspecify.annotations.NullMarked;
