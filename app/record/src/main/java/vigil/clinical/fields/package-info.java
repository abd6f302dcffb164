/** Internal. What a clinical field may hold, and how people write it: names of columns, dates and numbers. Values only. */
@NullMarked
package vigil.clinical.fields;

import org.jspecify.annotations.NullMarked;
