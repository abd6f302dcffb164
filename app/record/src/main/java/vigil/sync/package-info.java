/**
 * Internal. Sync by USB stick. A unit writes what the hub has not acknowledged; the hub imports it and leaves a receipt. Each step
 * only adds to a set, so steps may be repeated, in any order and on any stick. Start at {@link vigil.sync.Pairing} and
 * {@link vigil.sync.Sync}.
 */
@NullMarked
package vigil.sync;

import org.jspecify.annotations.NullMarked;
