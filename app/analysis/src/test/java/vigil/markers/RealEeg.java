package vigil.markers;

import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.fixtures.Shared;
import vigil.formats.RecordingFiles;

/** Reads the reference recordings. */
final class RealEeg {
    private RealEeg() {}

    static Recording read(String relative) {
        try (RecordingSource source = RecordingFiles.open(Shared.path(relative))) {
            return source.read(new Span(0, source.info().samples()));
        }
    }
}
