/** Internal. Flags that several commands share: how to read a file, and how to clean it. */
@NullMarked
package vigil.cli.options;

import org.jspecify.annotations.NullMarked;
