/** What the drivers cost, and how well they measure, on the emulators. */
@NullMarked
package vigil.benchmarks.devices;

import org.jspecify.annotations.NullMarked;
