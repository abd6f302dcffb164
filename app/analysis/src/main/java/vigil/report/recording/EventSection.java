package vigil.report.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import vigil.analysis.Analysis;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.report.Numbers;
import vigil.report.Section;
import vigil.report.Table;

/** What happened during the analysed stretch, and where signal is missing. Times count from the recording's start. */
final class EventSection {
    private static final int MOST_ROWS = 40;

    private EventSection() {}

    static Section of(Analysis analysis) {
        RecordingInfo part = analysis.info().slice(analysis.span());
        double offset = analysis.span().start() / part.rateHz();
        List<Event> events = part.events();
        Section section = new Section("Events and gaps")
                .table(events.size() <= MOST_ROWS ? each(events, offset) : byText(events, offset))
                .table(gaps(part, offset));
        if (events.stream().map(Event::text).distinct().count() > MOST_ROWS
                || part.gaps().size() > MOST_ROWS) {
            section.aside("A table stops after " + MOST_ROWS + " rows. There are "
                    + Numbers.count(events.size(), "event") + " and "
                    + Numbers.count(part.gaps().size(), "gap")
                    + " in all, which vigil info --json lists.");
        }
        return section;
    }

    private static Table each(List<Event> events, double offset) {
        Table table = new Table("Time", "Event", "Length");
        events.forEach(event -> table.row(
                Numbers.clock(offset + event.onsetSeconds()),
                event.text(),
                event.durationSeconds() > 0 ? Numbers.duration(event.durationSeconds()) : ""));
        return table;
    }

    private static Table byText(List<Event> events, double offset) {
        Table table = new Table("Event", "Count", "First", "Last");
        events.stream()
                .collect(Collectors.groupingBy(Event::text, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(MOST_ROWS)
                .forEach(alike -> table.row(
                        alike.get(0).text(),
                        Integer.toString(alike.size()),
                        Numbers.clock(offset + alike.get(0).onsetSeconds()),
                        Numbers.clock(offset + alike.get(alike.size() - 1).onsetSeconds())));
        return table;
    }

    private static Table gaps(RecordingInfo part, double offset) {
        Table table = new Table("Gap at", "Why", "Length");
        for (Gap gap : part.gaps().subList(0, Math.min(MOST_ROWS, part.gaps().size()))) {
            table.row(
                    Numbers.clock(offset + gap.span().start() / part.rateHz()),
                    gap.reason(),
                    Numbers.duration(gap.span().length() / part.rateHz()));
        }
        return table;
    }
}
