package vigil.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vigil.cli.kit.Console;
import vigil.cli.kit.TextTable;
import vigil.dsp.NumberText;
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
import vigil.json.Json;
import vigil.json.JsonObject;
import vigil.store.StoredRecording;

/**
 * What {@code info} says about a recording.
 *
 * @param stored null for a file
 * @param deviations each channel's standard deviation; NaN when there is no signal
 */
record Description(RecordingInfo info, @Nullable StoredRecording stored, double[] deviations) {
    private static final int EVENT_KINDS_SHOWN = 12;

    Map<String, Object> json() {
        List<String> eeg = new ArrayList<>();
        List<String> others = new ArrayList<>();
        Map<String, Double> rms = new LinkedHashMap<>();
        for (int i = 0; i < deviations.length; i++) {
            Channel channel = info.channels().get(i);
            (channel.isEeg() ? eeg : others).add(channel.label());
            if (channel.isEeg() || channel.unit().equals(Channel.MICROVOLTS)) {
                rms.put(channel.label(), deviations[i]);
            }
        }
        return Json.object()
                .withAll(stored == null ? Map.of() : stored.toJson())
                .with("channels", eeg)
                .with("other_channels", others)
                .with("rate_hz", info.rateHz())
                .with("samples", info.samples())
                .with("seconds", info.seconds())
                .with("rms_uv", rms)
                .withEach("events", info.events(), this::json)
                .withEach("gaps", info.gaps(), this::json)
                .with("simulated", info.origin().simulated())
                .with("start", Objects.toString(info.origin().start(), null))
                .with("reference", info.origin().reference())
                .with("warnings", info.warnings());
    }

    void print(Console console) {
        if (info.origin().simulated()) {
            console.print("SIMULATED: no person produced this signal.");
        }
        if (stored != null) {
            console.print("Recording  " + stored.id() + " (" + stored.state().word() + ", " + stored.device() + ")");
            console.print("Patient    " + stored.patient() + (stored.label().isEmpty() ? "" : ", " + stored.label()));
        }
        long eeg = info.channels().stream().filter(Channel::isEeg).count();
        console.print("Channels   " + eeg + " EEG, " + (deviations.length - eeg) + " other");
        console.print("Length     " + length(info.seconds()) + " (" + info.samples() + " samples at "
                + plain(info.rateHz()) + " Hz)");
        if (info.origin().start() != null) {
            console.print(
                    "Start      " + info.origin().start().withNano(0).toString().replace('T', ' '));
        }
        if (info.origin().reference() != null) {
            console.print("Reference  " + info.origin().reference());
        }
        console.print("Gaps       "
                + (info.gaps().isEmpty()
                        ? "none"
                        : info.gaps().size() + ", " + length(info.lostSamples() / info.rateHz()) + " in all"));
        console.print("Events     " + eventCounts());
        console.print("");
        TextTable table = new TextTable("Channel", "Kind", "Standard deviation");
        for (int i = 0; i < deviations.length; i++) {
            Channel channel = info.channels().get(i);
            String unit = channel.unit().equals(Channel.MICROVOLTS) ? "µV" : channel.unit();
            boolean shown = !Double.isNaN(deviations[i]) && channel.kind() != ChannelKind.TRIGGER;
            String kind = channel.kind().name();
            table.add(
                    channel.label(),
                    kind.length() > 3 ? kind.toLowerCase(Locale.ROOT) : kind,
                    shown ? NumberText.format("%10.2f %s", deviations[i], unit) : "");
        }
        table.print(console);
    }

    private String eventCounts() {
        Map<String, Long> counts = info.events().stream()
                .collect(Collectors.groupingBy(Event::text, LinkedHashMap::new, Collectors.counting()));
        String shown = counts.entrySet().stream()
                .limit(EVENT_KINDS_SHOWN)
                .map(count -> "'" + count.getKey().replace('\n', ' ') + "' × " + count.getValue())
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "none" : shown + (counts.size() > EVENT_KINDS_SHOWN ? ", … (--json lists all)" : "");
    }

    private JsonObject json(Event event) {
        return timed(event.onsetSeconds(), event.durationSeconds()).with("text", event.text());
    }

    private JsonObject json(Gap gap) {
        return timed(gap.span().start() / info.rateHz(), gap.span().length() / info.rateHz())
                .with("reason", gap.reason());
    }

    private static JsonObject timed(double onsetSeconds, double durationSeconds) {
        return Json.object("onset_s", Math.rint(onsetSeconds * 1e9) / 1e9, "duration_s", durationSeconds);
    }

    static String length(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 120) {
            return plain(Math.rint(seconds * 1000) / 1000) + " s";
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    private static String plain(double number) {
        return NumberText.significant(number, 8);
    }
}
