/** Internal. The command that runs the service, and its links to systemd and to the analysis process. */
@NullMarked
package vigil.cli.service;

import org.jspecify.annotations.NullMarked;
