/** Internal. The frame that every report shares: sections of text, tables and figures, rendered as one printable HTML file with no script and no outside reference. All text passes through escaping templates. */
@NullMarked
package vigil.report;

import org.jspecify.annotations.NullMarked;
