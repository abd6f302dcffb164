/**
 * Vigil from Java: open a file or a stored recording, clean, analyse, report, export, record and list. Start at
 * {@link vigil.api.Vigil}.
 *
 * <p>All that is public here keeps working in later releases. Every other package is internal. Options never change:
 * each {@code with} method returns a copy. Times are seconds from the recording's start. What goes wrong is a
 * {@link vigil.api.VigilException}.
 */
@NullMarked
package vigil.api;

import org.jspecify.annotations.NullMarked;
