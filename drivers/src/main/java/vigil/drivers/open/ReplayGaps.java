package vigil.drivers.open;

import java.util.List;
import vigil.drivers.FrameSink;
import vigil.drivers.Notice;
import vigil.dsp.signal.Gap;

/** Turns the frames that fall in a replayed file's own gaps back into gaps, since the file has no signal there. */
final class ReplayGaps implements FrameSink {
    private final FrameSink sink;
    private final List<Gap> gaps;
    private int next;
    private long position;

    ReplayGaps(FrameSink sink, List<Gap> gaps) {
        this.sink = sink;
        this.gaps = gaps;
    }

    @Override
    public void frame(int[] counts, long leadOffMask) {
        while (next < gaps.size() && gaps.get(next).span().end() <= position) {
            next++;
        }
        if (next < gaps.size() && gaps.get(next).span().start() <= position) {
            sink.gap(1, gaps.get(next).reason());
        } else {
            sink.frame(counts, leadOffMask);
        }
        position++;
    }

    @Override
    public void gap(long samples, String reason) {
        position += samples;
        sink.gap(samples, reason);
    }

    @Override
    public void notice(Notice notice) {
        sink.notice(notice);
    }
}
