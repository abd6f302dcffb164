/** Internal. The frame of the page, and the declaration by which any module puts a screen into it. It names no screen itself. */
@NullMarked
package vigil.bedside.frame;

import org.jspecify.annotations.NullMarked;
