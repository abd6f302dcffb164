/**
 * Internal. Choosing a classifier's markers and settings for a cohort, and scoring that choice honestly: by repeating it inside
 * every fold, and again on shuffled labels. Arithmetic only.
 */
@NullMarked
package vigil.models.search;

import org.jspecify.annotations.NullMarked;
