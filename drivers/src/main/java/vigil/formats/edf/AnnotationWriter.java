package vigil.formats.edf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import vigil.dsp.NumberText;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.Span;

/** Deals the events and gaps out over the records' annotation signal. Any record may hold any event. */
final class AnnotationWriter {
    private final RecordShape shape;
    private final Deque<byte[]> lists = new ArrayDeque<>();
    private final int bytesPerRecord;

    AnnotationWriter(RecordingInfo info, RecordShape shape, int sampleBytes) {
        this.shape = shape;
        long records = shape.records(info.samples());
        List<Event> events = new ArrayList<>(info.events());
        List<Gap> gaps = new ArrayList<>(info.gaps());
        gaps.add(new Gap(new Span(info.samples(), records * shape.samples()), Marks.PADDING));
        for (Gap gap : gaps) {
            if (gap.span().length() > 0) {
                double onset = gap.span().start() / info.rateHz();
                events.add(new Event(onset, gap.span().length() / info.rateHz(), Marks.GAP + " " + gap.reason()));
            }
        }
        events.sort(Comparator.comparingDouble(Event::onsetSeconds));
        events.forEach(event -> lists.add(list(event)));
        long total = lists.stream().mapToLong(list -> list.length).sum();
        int longest = lists.stream().mapToInt(list -> list.length).max().orElse(0);
        // With room for the mean and the longest, every record takes at least the mean.
        long room = lists.size() <= records ? longest : total / records + 1 + longest;
        long needed = stamp(records).length + Math.max(0, shape.seconds().scale()) + 1 + room;
        this.bytesPerRecord = Math.toIntExact((needed + sampleBytes - 1) / sampleBytes * sampleBytes);
    }

    int bytesPerRecord() {
        return bytesPerRecord;
    }

    /** Records are asked for in order. */
    byte[] next(long record) {
        byte[] filled = new byte[bytesPerRecord];
        ByteBuffer bytes = ByteBuffer.wrap(filled).put(stamp(record));
        while (!lists.isEmpty() && lists.getFirst().length <= bytes.remaining()) {
            bytes.put(lists.removeFirst());
        }
        return filled;
    }

    private byte[] stamp(long record) {
        String seconds = NumberText.plain(shape.seconds().multiply(BigDecimal.valueOf(record)));
        return ("+" + seconds + Annotations.END_OF_TEXT + Annotations.END_OF_TEXT + '\0').getBytes(UTF_8);
    }

    private static byte[] list(Event event) {
        String onset = seconds(event.onsetSeconds());
        String duration =
                event.durationSeconds() > 0 ? Annotations.BEFORE_DURATION + seconds(event.durationSeconds()) : "";
        String text = event.text().replaceAll("\\p{Cntrl}", " ").strip();
        return ((onset.startsWith("-") ? "" : "+")
                        + onset
                        + duration
                        + Annotations.END_OF_TEXT
                        + (text.isEmpty() ? "event" : text)
                        + Annotations.END_OF_TEXT
                        + '\0')
                .getBytes(UTF_8);
    }

    private static String seconds(double seconds) {
        return NumberText.rounded(seconds, 7);
    }
}
