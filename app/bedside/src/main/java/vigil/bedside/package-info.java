/** Internal. The bedside page: starts the web server with the page's files and its JSON routes. The page holds no state that matters; the unit and the store do. */
@NullMarked
package vigil.bedside;

import org.jspecify.annotations.NullMarked;
