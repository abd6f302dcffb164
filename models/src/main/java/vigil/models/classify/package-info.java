/**
 * Internal. Classical classifiers on rows of features, with classes numbered from 0. Each treats the classes as equally likely,
 * however many rows they have, and none draws random numbers. Arithmetic only.
 */
@NullMarked
package vigil.models.classify;

import org.jspecify.annotations.NullMarked;
