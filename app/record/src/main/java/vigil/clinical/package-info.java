/** Internal. Patients' fields and CRS-R scores, kept as the store's revisioned facts, so that corrections keep their history and travel by sync. */
@NullMarked
package vigil.clinical;

import org.jspecify.annotations.NullMarked;
