/** Internal. Which rows an analysis uses: filters, cautions, groups, and the rule that nobody is counted twice. */
@NullMarked
package vigil.cohort.rows;

import org.jspecify.annotations.NullMarked;
