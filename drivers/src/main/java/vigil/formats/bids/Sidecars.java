package vigil.formats.bids;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vigil.dsp.NumberText;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.formats.edf.EdfWriter;
import vigil.formats.text.CsvOutput;

/** The text of the files that describe a recording. */
final class Sidecars {
    static final String UNKNOWN = "n/a";

    private Sidecars() {}

    static String recording(RecordingInfo info, String task, String processing) throws IOException {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("TaskName", task);
        if (info.origin().simulated()) {
            json.put("TaskDescription", "SIMULATED: no person produced this signal.");
        }
        json.put("SamplingFrequency", info.rateHz());
        json.put("EEGReference", Objects.requireNonNullElse(info.origin().reference(), UNKNOWN));
        json.put(
                "PowerLineFrequency",
                info.origin().mainsHz() == null ? UNKNOWN : info.origin().mainsHz());
        json.put(
                "SoftwareFilters", processing.isEmpty() ? UNKNOWN : Map.of("Vigil", Map.of("Description", processing)));
        json.put("RecordingDuration", info.seconds());
        json.put("RecordingType", "continuous");
        List<ChannelKind> kinds = info.channels().stream().map(Channel::kind).toList();
        for (ChannelKind kind : ChannelKind.values()) {
            String name = kind == ChannelKind.OTHER ? "Misc" : kind == ChannelKind.TRIGGER ? "Trigger" : kind.name();
            json.put(name + "ChannelCount", Collections.frequency(kinds, kind));
        }
        return json(json);
    }

    static String channels(RecordingInfo info) {
        StringBuilder text = new StringBuilder(line("name", "type", "units"));
        List<String> labels = EdfWriter.labels(info);
        for (int i = 0; i < labels.size(); i++) {
            Channel channel = info.channels().get(i);
            String type =
                    switch (channel.kind()) {
                        case OTHER -> "MISC";
                        case TRIGGER -> "TRIG";
                        default -> channel.kind().name();
                    };
            text.append(line(labels.get(i), type, channel.unit()));
        }
        return text.toString();
    }

    static String events(RecordingInfo info) {
        List<Event> events = new ArrayList<>(info.events());
        for (Gap gap : info.gaps()) {
            events.add(
                    new Event(gap.span().start() / info.rateHz(), gap.span().length() / info.rateHz(), "BAD_ACQ_SKIP"));
        }
        StringBuilder text = new StringBuilder(line("onset", "duration", "trial_type"));
        for (Event event : info.withEvents(events).events()) {
            text.append(line(seconds(event.onsetSeconds()), seconds(event.durationSeconds()), event.text()));
        }
        return text.toString();
    }

    static String json(Map<String, Object> object) throws IOException {
        return JSON.std.with(JSON.Feature.PRETTY_PRINT_OUTPUT).asString(object) + "\n";
    }

    private static String line(String... cells) {
        return Stream.of(cells)
                .map(cell ->
                        cell.replaceAll("\\p{Cntrl}", " ").replace('"', '\'').strip())
                .map(cell -> cell.isEmpty() ? UNKNOWN : CsvOutput.guard(cell))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    private static String seconds(double seconds) {
        return NumberText.rounded(seconds, 7);
    }
}
