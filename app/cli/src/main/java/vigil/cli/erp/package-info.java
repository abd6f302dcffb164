/** Internal. The command that tests for a P300. */
@NullMarked
package vigil.cli.erp;

import org.jspecify.annotations.NullMarked;
