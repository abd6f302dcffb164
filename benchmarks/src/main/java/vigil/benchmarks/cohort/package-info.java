/** The nested triplet search: its speed, and its scores on cohorts whose truth is known. */
@NullMarked
package vigil.benchmarks.cohort;

import org.jspecify.annotations.NullMarked;
