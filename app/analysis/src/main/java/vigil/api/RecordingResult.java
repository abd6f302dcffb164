package vigil.api;

import java.util.List;
import java.util.Optional;
import vigil.recorder.Recorded;
import vigil.store.Store;

/** How a recording ended. Whatever went wrong, what is counted here is stored. */
public final class RecordingResult {
    private final Recorded recorded;
    private final RecordingEntry recording;
    private final long lostSamples;

    RecordingResult(Recorded recorded, Store store) {
        this.recorded = recorded;
        recording = new RecordingEntry(store.recordings().get(recorded.id()));
        lostSamples = store.recordings().describe(recorded.id()).lostSamples();
    }

    /** Its line in the list of recordings. */
    public RecordingEntry recording() {
        return recording;
    }

    /** The length per channel, lost samples included. */
    public long samples() {
        return recorded.samples();
    }

    /** Those that the board made and Vigil did not get. They are stored as gaps. */
    public long lostSamples() {
        return lostSamples;
    }

    /** Why it ended early, such as a dead board or a full disk. Empty when it did not. */
    public Optional<String> failure() {
        return Optional.ofNullable(recorded.failure());
    }

    /** What went wrong beside the record itself. */
    public List<String> warnings() {
        return recorded.warnings();
    }
}
