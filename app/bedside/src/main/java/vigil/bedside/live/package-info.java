/** Internal. The routes for the board and the running recording. They only ask the unit, which never waits for them, so no viewer can disturb a recording. */
@NullMarked
package vigil.bedside.live;

import org.jspecify.annotations.NullMarked;
