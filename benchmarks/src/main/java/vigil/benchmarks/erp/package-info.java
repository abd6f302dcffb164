/** Evidence on the P300 test that takes too long for the test suite. */
@NullMarked
package vigil.benchmarks.erp;

import org.jspecify.annotations.NullMarked;
