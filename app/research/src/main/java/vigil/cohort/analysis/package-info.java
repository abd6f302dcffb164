/** Internal. The analyses of a cohort: comparing groups, correlating, mediating and classifying. No files, no printing. */
@NullMarked
package vigil.cohort.analysis;

import org.jspecify.annotations.NullMarked;
