/** Internal. The report on one recording: findings in plain words first, then what was cleaned, the markers, the models and the course in time. */
@NullMarked
package vigil.report.recording;

import org.jspecify.annotations.NullMarked;
