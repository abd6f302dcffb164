package vigil.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.montage.Montage;
import vigil.dsp.review.Review;
import vigil.dsp.review.ReviewItem;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;

/**
 * The clearest 10 s of a listed stretch as an EEG machine shows them: filtered for display, with nothing taken out.
 * Internal.
 *
 * @param startSeconds in the recording
 * @param signal the montage's channels, and the first ECG lead if there is one
 * @param notchHz null when there was no notch
 */
public record ReviewPage(
        ReviewItem item,
        double startSeconds,
        Montage montage,
        Recording signal,
        double lowHz,
        double highHz,
        @Nullable Integer notchHz) {
    private static final double LOW_HZ = 0.5;
    private static final double HIGH_HZ = 70;
    private static final double HIGHEST_RATE_HZ = 500;
    private static final double NOTCH_WIDTH_HZ = 2;
    /** Read on both sides and thrown away, so that the filters have settled. */
    private static final double MARGIN_SECONDS = 4;

    /** Reads the source anew, since a long recording keeps the signal of one window only. */
    static ReviewPage read(RecordingSource source, Span part, ReviewItem item, @Nullable Integer mainsHz) {
        RecordingInfo info = source.info();
        Montage montage = Montage.longitudinal(info.labels(ChannelKind.EEG));
        List<String> needed = Stream.concat(
                        montage.derivations().stream().flatMap(derivation -> derivation.channels().stream()),
                        info.labels(ChannelKind.ECG).stream().limit(1))
                .distinct()
                .toList();
        long length = Math.min(part.length(), Math.round(Review.PAGE_SECONDS * info.rateHz()));
        long start =
                Math.max(part.start(), Math.min(part.end() - length, Math.round(item.worstSeconds() * info.rateHz())));
        long margin = Math.round(MARGIN_SECONDS * info.rateHz());
        Span read = new Span(Math.max(0, start - margin), Math.min(info.samples(), start + length + margin));
        Recording wide = Resampler.atMost(HIGHEST_RATE_HZ, source.read(read).pick(needed));

        double rateHz = wide.rateHz();
        double lowHz = Math.min(LOW_HZ, rateHz / 10);
        double highHz = Math.min(HIGH_HZ, 0.45 * rateHz);
        Integer notchHz = mainsHz != null && mainsHz < rateHz / 2 ? mainsHz : null;
        Iir filter = Butterworth.bandPass(2, lowHz, highHz, rateHz);
        if (notchHz != null) {
            filter = filter.then(Iir.notch(notchHz, NOTCH_WIDTH_HZ, rateHz));
        }
        double kept = rateHz / info.rateHz();
        long from = Math.round((start - read.start()) * kept);
        Recording page = filter.mirrored((int) (MARGIN_SECONDS * rateHz))
                .apply(wide)
                .read(new Span(from, Math.min(wide.samples(), from + Math.round(length * kept))));
        return new ReviewPage(item, start / info.rateHz(), montage, page, lowHz, highHz, notchHz);
    }
}
