/** Internal. What all commands share: their base class, common options, output and progress. */
@NullMarked
package vigil.cli.kit;

import org.jspecify.annotations.NullMarked;
