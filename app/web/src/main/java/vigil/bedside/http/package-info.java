/** Internal. A small guarded web server on the JDK's own. It answers a fixed table of paths, so no request can name a file, and every request passes the same checks of host, origin, token and size. It knows nothing about EEG. */
@NullMarked
package vigil.bedside.http;

import org.jspecify.annotations.NullMarked;
