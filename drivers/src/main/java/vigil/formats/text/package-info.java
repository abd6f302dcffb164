/** Internal. Text and tables as people save them, and CSV that is safe to open in a spreadsheet. Knows nothing of EEG. */
@NullMarked
package vigil.formats.text;

import org.jspecify.annotations.NullMarked;
