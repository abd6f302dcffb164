package vigil.report.recording;

import java.util.Locale;
import vigil.analysis.ReviewNote;
import vigil.dsp.review.ReviewItem;
import vigil.report.Numbers;

/** What the page and the terminal say of a pattern while the recording runs. Internal. */
public final class PatternNotice {
    private PatternNotice() {}

    /** It stays true after the pattern has ended. */
    public static String text(ReviewItem pattern) {
        return ReviewNote.HEADING + ": " + pattern.kind().title().toLowerCase(Locale.ROOT) + " "
                + pattern.side().phrase() + ", seen at " + Numbers.clock(pattern.onsetSeconds())
                + ". Have this stretch read by a neurophysiologist. Vigil is no monitor.";
    }
}
