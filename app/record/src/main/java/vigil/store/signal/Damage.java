package vigil.store.signal;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Finds the stretches that should have signal, but whose chunks are missing or fail their checksums. */
public final class Damage {
    private Damage() {}

    public static List<Span> find(Chunks chunks, RecordingInfo info) {
        List<Span> damaged = new ArrayList<>();
        for (Span stretch : info.stretches()) {
            long[] next = {stretch.start()};
            chunks.eachIntact(stretch, chunk -> {
                if (chunk.firstSample() > next[0]) {
                    damaged.add(new Span(next[0], chunk.firstSample()));
                }
                next[0] = Math.max(next[0], chunk.end());
            });
            if (next[0] < stretch.end()) {
                damaged.add(new Span(next[0], stretch.end()));
            }
        }
        return damaged;
    }
}
