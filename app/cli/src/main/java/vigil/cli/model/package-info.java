/** Internal. {@code vigil model}: listing, training and installing models. */
@NullMarked
package vigil.cli.model;

import org.jspecify.annotations.NullMarked;
