package vigil.formats.brainvision;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.Event;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;

/** The marker file. A "New Segment" with a later date is a pause. */
record Markers(
        List<Event> events, Timeline timeline, @Nullable LocalDateTime start) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuuMMddHHmmssSSSSSS", Locale.ROOT);

    private record Marker(
            String type,
            String description,
            long row,
            double points,
            @Nullable LocalDateTime date) {}

    static Markers read(Sections file, long rows, double rateHz, Reading reading) {
        List<Marker> markers = parse(file, reading);
        Timeline timeline = new Timeline();
        LocalDateTime start = null;
        for (Marker marker : markers) {
            if (!marker.type.equalsIgnoreCase("New Segment") || marker.row >= rows) {
                continue;
            }
            timeline.addRows(marker.row - timeline.rows());
            if (marker.row == 0) {
                start = marker.date;
                continue;
            }
            double seconds = start == null || marker.date == null
                    ? 0
                    : Duration.between(start, marker.date).toMillis() / 1e3;
            long pause = Math.round(seconds * rateHz) - timeline.samples();
            if (pause > 0 && seconds < Limits.DAYS * 86_400.0) {
                timeline.addPause(pause, "the recording was paused");
            } else {
                reading.warn(
                        "Segments without a time between them were joined; the signal may jump at each New Segment.");
            }
        }
        timeline.addRows(rows - timeline.rows());
        List<Event> events = markers.stream()
                .map(marker -> new Event(
                        timeline.sampleOf(marker.row) / rateHz,
                        marker.points > 1 ? marker.points / rateHz : 0,
                        marker.description.isEmpty() ? marker.type : marker.description))
                .toList();
        return new Markers(events, timeline, start);
    }

    private static List<Marker> parse(Sections file, Reading reading) {
        List<Marker> markers = new ArrayList<>();
        for (String entry : file.entries("Marker Infos").values()) {
            List<String> fields = Sections.fields(entry, 6);
            double position = Sections.number(fields.get(2));
            if (position >= 0 && position < 1e15) {
                long row = Math.max(0, (long) position - 1);
                markers.add(new Marker(
                        fields.get(0), fields.get(1), row, Sections.number(fields.get(3)), date(fields.get(5))));
            } else {
                reading.warn("Some markers have no position and were left out.");
            }
        }
        Limits.checkEvents(reading, markers.size());
        markers.sort(Comparator.comparingLong(Marker::row));
        return markers;
    }

    private static @Nullable LocalDateTime date(String text) {
        try {
            return text.isEmpty() ? null : LocalDateTime.parse(text, DATE);
        } catch (DateTimeParseException anonymised) {
            return null;
        }
    }
}
