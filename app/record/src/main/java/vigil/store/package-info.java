/**
 * Internal. The data folder and its database. Start at {@link vigil.store.Store}. What is stored is never changed afterwards, and
 * ids do not depend on the clock or the machine, so two stores merge by taking the union of their rows.
 */
@NullMarked
package vigil.store;

import org.jspecify.annotations.NullMarked;
