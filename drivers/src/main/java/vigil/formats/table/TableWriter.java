package vigil.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vigil.dsp.Progress;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.dsp.signal.Span;
import vigil.formats.reading.Blocks;
import vigil.formats.text.CsvOutput;

/** Writes a recording as CSV: time in seconds, the channels, and the events. Gaps are rows of NaN. */
public final class TableWriter {
    private static final int TIME_DECIMALS = 8;
    private static final int VALUE_DECIMALS = 4;
    private static final long[] POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private TableWriter() {}

    /** Trigger channels are left out, since the marker column has their events. */
    public static void write(RecordingSource source, OutputStream out, Progress progress) throws IOException {
        RecordingInfo info = source.info();
        int[] channels = IntStream.range(0, info.channels().size())
                .filter(i -> info.channels().get(i).kind() != ChannelKind.TRIGGER)
                .toArray();
        boolean durations = info.events().stream().anyMatch(event -> event.durationSeconds() > 0);
        Map<Long, List<Event>> events = info.events().stream()
                .collect(Collectors.groupingBy(
                        event -> Math.max(0, Math.min(info.samples() - 1, event.sample(info.rateHz())))));
        out.write(header(info, channels, durations).getBytes(UTF_8));
        StringBuilder text = new StringBuilder();
        for (long start = 0; start < info.samples(); start += Blocks.length(info)) {
            Span block = new Span(start, Math.min(info.samples(), start + Blocks.length(info)));
            float[][] data = source.read(block).data();
            text.setLength(0);
            for (int i = 0; i < block.length(); i++) {
                appendFixed(text, (start + i) / info.rateHz(), TIME_DECIMALS);
                for (int channel : channels) {
                    appendValue(text.append(','), data[channel][i]);
                }
                appendEvents(text, events.getOrDefault(start + i, List.of()), durations);
            }
            out.write(text.toString().getBytes(UTF_8));
            progress.update(block.end(), info.samples());
        }
    }

    private static String header(RecordingInfo info, int[] channels, boolean durations) {
        List<String> names = new ArrayList<>(List.of("Time"));
        for (int index : channels) {
            Channel channel = info.channels().get(index);
            // A label that would be read as a unit, a time or a marker gets its unit spelt out.
            boolean bare =
                    channel.isEeg() && Column.of(1, channel.label(), "").name().equals(channel.label());
            names.add(
                    bare || channel.unit().isEmpty() ? channel.label() : channel.label() + " (" + channel.unit() + ")");
        }
        names.add(info.origin().simulated() ? "Marker (" + TableFormat.SIMULATED + ")" : "Marker");
        if (durations) {
            names.add("Event duration (s)");
        }
        return CsvOutput.line(names);
    }

    private static void appendEvents(StringBuilder text, List<Event> events, boolean durations) {
        text.append(',');
        if (!events.isEmpty()) {
            text.append(
                    CsvOutput.cell(events.stream().map(Event::text).collect(Collectors.joining(Body.BETWEEN_EVENTS))));
        }
        for (int i = 0; durations && i < Math.max(1, events.size()); i++) {
            text.append(i == 0 ? "," : Body.BETWEEN_EVENTS);
            if (!events.isEmpty()) {
                appendFixed(text, events.get(i).durationSeconds(), TIME_DECIMALS);
            }
        }
        text.append('\n');
    }

    private static void appendValue(StringBuilder text, float value) {
        float size = Math.abs(value);
        if (value == 0 || (size >= 0.01 && size < 1e9)) {
            appendFixed(text, value, size >= 10 ? VALUE_DECIMALS : VALUE_DECIMALS + 2);
        } else {
            text.append(value);
        }
    }

    /** Several times faster than a formatter, and without trailing zeros. */
    private static void appendFixed(StringBuilder text, double value, int decimals) {
        long scaled = Math.round(Math.abs(value) * POWERS[decimals]);
        text.append(value < 0 ? "-" : "").append(scaled / POWERS[decimals]);
        long rest = scaled % POWERS[decimals];
        if (rest > 0) {
            text.append('.');
        }
        for (int place = decimals - 1; rest > 0; place--) {
            text.append((char) ('0' + rest / POWERS[place]));
            rest %= POWERS[place];
        }
    }
}
