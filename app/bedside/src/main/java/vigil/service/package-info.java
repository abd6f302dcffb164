/** Internal. A unit at work: its board, its one recording at a time, and the reports on its recordings. */
@NullMarked
package vigil.service;

import org.jspecify.annotations.NullMarked;
