/** Internal. What every kind of trained model offers, and the int8 network behind it. The kinds are in packages below. */
@NullMarked
package vigil.models;

import org.jspecify.annotations.NullMarked;
