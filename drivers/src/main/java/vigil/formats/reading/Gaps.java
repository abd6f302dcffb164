package vigil.formats.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Span;

/** Puts gaps from several causes into one list. */
public final class Gaps {
    private Gaps() {}

    /** In order and within the recording. Gaps that touch become one, which keeps the first reason. */
    public static List<Gap> merged(List<Gap> gaps, long samples) {
        List<Gap> sorted = new ArrayList<>(gaps);
        sorted.sort(Comparator.comparingLong(gap -> gap.span().start()));
        List<Gap> merged = new ArrayList<>();
        for (Gap gap : sorted) {
            long start = gap.span().start();
            long end = Math.min(gap.span().end(), samples);
            if (end <= start) {
                continue;
            }
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).span().end() >= start) {
                Gap earlier = merged.get(last);
                Span both =
                        new Span(earlier.span().start(), Math.max(earlier.span().end(), end));
                merged.set(last, new Gap(both, earlier.reason()));
            } else {
                merged.add(new Gap(new Span(start, end), gap.reason()));
            }
        }
        return merged;
    }
}
