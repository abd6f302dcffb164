package vigil.models.intervention.study;

import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/** A source that tells when it has been read, which is how far the cleaning has come. */
record Watched(RecordingSource source, Runnable afterRead) implements RecordingSource {
    @Override
    public RecordingInfo info() {
        return source.info();
    }

    @Override
    public Recording read(Span part) {
        Recording recording = source.read(part);
        afterRead.run();
        return recording;
    }

    @Override
    public void close() {
        source.close();
    }
}
