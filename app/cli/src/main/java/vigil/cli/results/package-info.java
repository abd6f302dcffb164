/** Internal. Hands a cohort analysis over: its report on disk, and its summary or JSON on standard output. */
@NullMarked
package vigil.cli.results;

import org.jspecify.annotations.NullMarked;
