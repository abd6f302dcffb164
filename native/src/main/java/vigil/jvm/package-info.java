/** Internal. Starts another Java, for work that must not be able to harm a running recording. */
@NullMarked
package vigil.jvm;

import org.jspecify.annotations.NullMarked;
