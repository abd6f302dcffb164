/** Internal. The marker families' part of a recording's report. A family needs no code here unless it wants figures of its own. */
@NullMarked
package vigil.report.markers;

import org.jspecify.annotations.NullMarked;
