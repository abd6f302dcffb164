/**
 * Internal. Sinc-ShallowNet (Borra et al. 2025), in the order of operations that trains fastest. Arithmetic only.
 *
 * <p>The paper filters every channel with every band-pass and then mixes the channels. Both steps are linear, so here
 * the channels are mixed first, and as Hartley spectra, where a symmetric filter is one product for each bin. The
 * result is the same up to rounding.
 *
 * <p>The JIT vectorises a loop only when every array has the same index and nothing is summed across it. So data lies in
 * many long rows, and {@link vigil.models.sinc.Kernels} combines whole rows.
 */
@NullMarked
package vigil.models.sinc;

import org.jspecify.annotations.NullMarked;
