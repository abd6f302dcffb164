package vigil.formats.edf;

import java.util.ArrayList;
import java.util.List;
import vigil.dsp.signal.Event;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.text.TextFiles;

/** The time-stamped annotation lists of EDF+: each record's start, and the events. */
final class Annotations {
    static final char END_OF_TEXT = 20;
    static final char BEFORE_DURATION = 21;

    private static final int MOST_BYTES = 1 << 24;
    private static final int SMALL_RECORD_BYTES = 4096;

    private final FileBytes file;
    private final EdfHeader header;
    private final Reading reading;
    private final List<EdfSignal> signals;
    private final List<Event> events = new ArrayList<>();

    Annotations(FileBytes file, EdfHeader header, Reading reading) {
        this.file = file;
        this.header = header;
        this.reading = reading;
        this.signals =
                header.signals().stream().filter(EdfSignal::isAnnotations).toList();
    }

    boolean present() {
        return !signals.isEmpty();
    }

    /** Those of the records read so far, in seconds from the header's start time. */
    List<Event> events() {
        return events;
    }

    /** Collects the record's events and returns its start in seconds, or NaN if it states none. */
    double read(long record) {
        double start = Double.NaN;
        for (int i = 0; i < signals.size(); i++) {
            byte[] bytes = bytes(record, signals.get(i));
            int from = 0;
            while (from < bytes.length) {
                int to = from;
                while (to < bytes.length && bytes[to] != 0) {
                    to++;
                }
                if (to > from) {
                    double stamp = readList(TextFiles.decodeNarrow(bytes, from, to - from));
                    start = i == 0 && from == 0 ? stamp : start;
                }
                from = to + 1;
            }
        }
        Limits.checkEvents(reading, events.size());
        return start;
    }

    private byte[] bytes(long record, EdfSignal signal) {
        int length = Math.min(MOST_BYTES, signal.samplesPerRecord() * header.sampleBytes());
        if (header.recordBytes() > SMALL_RECORD_BYTES) {
            return file.copy(header.position(record, signal), length);
        }
        byte[] bytes = new byte[length];
        file.view(header.position(record, signal), length).get(bytes);
        return bytes;
    }

    /** Returns the onset if the list is a record's time stamp, whose first text is empty. */
    private double readList(String list) {
        String[] parts = list.split(String.valueOf(END_OF_TEXT), -1);
        int split = parts[0].indexOf(BEFORE_DURATION);
        double onset = seconds(split < 0 ? parts[0] : parts[0].substring(0, split));
        if (parts.length < 2 || Double.isNaN(onset)) {
            reading.warn("Some annotations are malformed and were left out.");
            return Double.NaN;
        }
        double duration = split < 0 ? 0 : seconds(parts[0].substring(split + 1));
        for (int i = 1; i < parts.length; i++) {
            if (!parts[i].isBlank()) {
                events.add(new Event(onset, duration > 0 ? duration : 0, parts[i].strip()));
            }
        }
        return parts[1].isEmpty() ? onset : Double.NaN;
    }

    private static double seconds(String text) {
        try {
            double seconds = Double.parseDouble(text.replace(',', '.'));
            return Math.abs(seconds) < 1e12 ? seconds : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }
}
