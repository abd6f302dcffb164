/**
 * Internal. The network of Li et al. (2024), its ablations, and the layers that only they use. Arithmetic only. The paper gives no
 * sizes, so these are Vigil's.
 */
@NullMarked
package vigil.models.sccnn;

import org.jspecify.annotations.NullMarked;
