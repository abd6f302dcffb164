package vigil.analysis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import vigil.dsp.Progress;
import vigil.dsp.UnusableInputException;
import vigil.dsp.clean.Cleaned;
import vigil.dsp.clean.Cleaner;
import vigil.dsp.clean.CleaningSettings;
import vigil.dsp.clean.Rejection;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Recording;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.io.FileBytes;
import vigil.formats.io.Spool;
import vigil.formats.reading.FileRecording;
import vigil.formats.reading.Gaps;
import vigil.formats.reading.Rows;
import vigil.formats.reading.Timeline;

/**
 * A recording's cleaned EEG, of any length. It is cleaned in the windows that an analysis uses, and kept in scratch
 * space. Rejected time stays in the signal and is marked by events such as {@code BAD_amplitude}, which MNE skips.
 */
public final class CleanedSignal implements Rows {
    private final FileBytes file;
    private final List<Window> windows;
    private final List<String> labels;

    /** Its channels lie one after another in the file, from that position. */
    private record Window(RecordingInfo info, long firstRow, long position) {
        boolean isEmpty() {
            return info.channels().isEmpty() || info.stretches().isEmpty();
        }
    }

    private CleanedSignal(FileBytes file, List<Window> windows, List<String> labels) {
        this.file = file;
        this.windows = windows;
        this.labels = labels;
    }

    /** The result's warnings say what cleaning did. The caller closes both sources. */
    public static RecordingSource of(RecordingSource source, CleaningSettings settings, Progress progress)
            throws IOException {
        List<Window> windows = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        long rows = 0;
        long position = 0;
        try (Spool spool = new Spool()) {
            for (Span span :
                    Windowing.of(source.info(), new Span(0, source.info().samples()))) {
                Cleaned cleaned = Cleaner.clean(source.read(span), settings);
                Recording signal = cleaned.signal();
                for (float[] channel : signal.data()) {
                    for (float value : channel) {
                        spool.putFloat(value);
                    }
                }
                windows.add(new Window(signal.info().withEvents(withRejections(cleaned)), rows, position));
                rows += signal.samples();
                position += (long) Float.BYTES * signal.samples() * signal.data().length;
                warnings.addAll(cleaned.warnings());
                cleaned.interpolated().forEach(label -> warnings.add(label + " was bad and is interpolated."));
                progress.update(span.end(), source.info().samples());
            }
            RecordingInfo info = joined(source.info(), windows, rows, warnings);
            return new FileRecording(
                    info, Timeline.unbroken(rows), new CleanedSignal(spool.finish(), windows, info.labels()));
        }
    }

    @Override
    public void read(long firstRow, int count, float[][] into, int offset) {
        for (Window window : windows) {
            long from = Math.max(firstRow, window.firstRow);
            long length = Math.min(firstRow + count, window.firstRow + window.info.samples()) - from;
            for (int channel = 0; length > 0 && !window.isEmpty() && channel < into.length; channel++) {
                long first = window.info.indexOf(labels.get(channel)) * window.info.samples() + from - window.firstRow;
                ByteBuffer.wrap(file.copy(window.position + first * Float.BYTES, (int) length * Float.BYTES))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asFloatBuffer()
                        .get(into[channel], offset + (int) (from - firstRow), (int) length);
            }
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private static List<Event> withRejections(Cleaned cleaned) {
        List<Event> events = new ArrayList<>(cleaned.signal().info().events());
        for (Rejection rejection : cleaned.rejections()) {
            if (rejection.cause() != Rejection.Cause.GAP) {
                events.add(new Event(
                        rejection.fromSeconds(),
                        rejection.seconds(),
                        "BAD_" + rejection.cause().name().toLowerCase(Locale.ROOT)));
            }
        }
        return events;
    }

    private static RecordingInfo joined(RecordingInfo raw, List<Window> windows, long rows, Set<String> warnings) {
        double rateHz = windows.get(0).info.rateHz();
        List<Channel> channels = new ArrayList<>();
        for (Channel channel : raw.channels().stream().filter(Channel::isEeg).toList()) {
            if (windows.stream().allMatch(window -> window.isEmpty() || window.info.indexOf(channel.label()) >= 0)) {
                channels.add(channel.withoutCalibration());
            } else {
                warnings.add(channel.label() + " was bad and could not be interpolated, so it is left out.");
            }
        }
        if (channels.isEmpty() || windows.stream().allMatch(Window::isEmpty)) {
            throw new UnusableInputException(
                    "Cleaning left no channel. Overrule it with --keep, or pick a stretch with --from and --to.");
        }
        List<Event> events = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        for (Window window : windows) {
            long shift = window.firstRow;
            if (window.info.channels().isEmpty()) {
                gaps.add(new Gap(new Span(shift, shift + window.info.samples()), "every channel was bad"));
            }
            window.info
                    .events()
                    .forEach(event -> events.add(
                            new Event(event.onsetSeconds() + shift / rateHz, event.durationSeconds(), event.text())));
            window.info
                    .gaps()
                    .forEach(gap -> gaps.add(new Gap(
                            new Span(gap.span().start() + shift, gap.span().end() + shift), gap.reason())));
        }
        return new RecordingInfo(
                channels, rateHz, rows, events, Gaps.merged(gaps, rows), raw.origin(), List.copyOf(warnings));
    }
}
