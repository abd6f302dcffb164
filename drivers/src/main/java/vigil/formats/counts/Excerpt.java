package vigil.formats.counts;

import vigil.dsp.signal.CountSource;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/** A stretch of a recording as a recording of its own, with its counts if the whole has them. */
public class Excerpt implements RecordingSource {
    private final RecordingSource whole;
    private final long start;
    private final RecordingInfo info;

    private Excerpt(RecordingSource whole, Span part) {
        this.whole = whole;
        this.start = part.start();
        this.info = whole.info().slice(part);
    }

    /** Closing the result closes the whole. */
    public static RecordingSource of(RecordingSource whole, Span part) {
        return whole instanceof CountSource counts ? new WithCounts(counts, part) : new Excerpt(whole, part);
    }

    @Override
    public final RecordingInfo info() {
        return info;
    }

    @Override
    public final Recording read(Span part) {
        return new Recording(info.slice(part), whole.read(inWhole(part)).data());
    }

    @Override
    public final void close() {
        whole.close();
    }

    final Span inWhole(Span part) {
        return new Span(start + part.start(), start + part.end());
    }

    private static final class WithCounts extends Excerpt implements CountSource {
        private final CountSource counts;

        WithCounts(CountSource whole, Span part) {
            super(whole, part);
            this.counts = whole;
        }

        @Override
        public int[][] readCounts(Span part) {
            return counts.readCounts(inWhole(part));
        }
    }
}
