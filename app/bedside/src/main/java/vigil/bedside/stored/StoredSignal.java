package vigil.bedside.stored;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vigil.bedside.wire.Wire;
import vigil.dsp.filter.Butterworth;
import vigil.dsp.filter.Iir;
import vigil.dsp.filter.Resampler;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.store.Recordings;
import vigil.store.StoredRecording;

/** Pages of a stored recording, filtered much as the live traces are. One page is made at a time, to bound memory. */
final class StoredSignal implements AutoCloseable {
    private static final double RATE_HZ = 125;
    private static final double HIGH_PASS_HZ = 0.5;
    private static final double LOW_PASS_HZ = 45;
    private static final double NOTCH_WIDTH_HZ = 4;
    /** Read on both sides and thrown away, so that the filters have settled and pages join up. */
    private static final double MARGIN_SECONDS = 4;

    private final Recordings recordings;
    // Opening checks every chunk, which is too slow to repeat for each page.
    private @Nullable StoredRecording opened;
    private @Nullable RecordingSource source;

    StoredSignal(Recordings recordings) {
        this.recordings = recordings;
    }

    /** The channels that can be drawn to a scale in microvolts. */
    static List<Channel> drawn(RecordingInfo info) {
        return info.channels().stream()
                .filter(channel -> channel.unit().equals(Channel.MICROVOLTS))
                .toList();
    }

    synchronized RecordingInfo info(StoredRecording recording) {
        return open(recording).info();
    }

    synchronized Map<String, @Nullable Object> page(StoredRecording recording, double fromSeconds, double seconds) {
        RecordingSource stored = open(recording);
        RecordingInfo info = stored.info();
        Span read = within(info, Math.floor(fromSeconds - MARGIN_SECONDS), fromSeconds + seconds + MARGIN_SECONDS);
        double readFrom = read.start() / info.rateHz();
        Recording slowed = Resampler.atMost(
                RATE_HZ,
                stored.read(read).pick(drawn(info).stream().map(Channel::label).toList()));
        Recording filtered = filter(slowed.rateHz(), info.origin().mainsHz()).apply(slowed);
        Span page = within(filtered.info(), fromSeconds - readFrom, fromSeconds + seconds - readFrom);
        return Wire.signal(
                recording.id(), Math.round(readFrom * filtered.rateHz()) + page.start(), filtered.read(page));
    }

    @Override
    public synchronized void close() {
        if (source != null) {
            source.close();
        }
        source = null;
    }

    private RecordingSource open(StoredRecording recording) {
        if (source == null || !recording.equals(opened)) {
            close();
            source = recordings.open(recording.id());
            opened = recording;
        }
        return source;
    }

    private static Span within(RecordingInfo info, double fromSeconds, double toSeconds) {
        long end = Math.max(0, Math.min(info.samples(), Math.round(toSeconds * info.rateHz())));
        return new Span(Math.max(0, Math.min(end, Math.round(fromSeconds * info.rateHz()))), end);
    }

    private static Iir filter(double rateHz, @Nullable Integer mainsHz) {
        Iir filter = Butterworth.bandPass(
                2, Math.min(HIGH_PASS_HZ, rateHz / 10), Math.min(LOW_PASS_HZ, 0.45 * rateHz), rateHz);
        for (int hertz : mainsHz == null ? List.of(50, 60) : List.of(mainsHz)) {
            filter = hertz < rateHz / 2 ? filter.then(Iir.notch(hertz, NOTCH_WIDTH_HZ, rateHz)) : filter;
        }
        return filter;
    }
}
