package vigil.cli.files;

import java.math.BigDecimal;
import java.math.MathContext;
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
import vigil.dsp.signal.Channel;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.RecordingInfo;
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
        Map<String, Object> json = stored == null ? new LinkedHashMap<>() : stored.toJson();
        json.put("channels", eeg);
        json.put("other_channels", others);
        json.put("rate_hz", info.rateHz());
        json.put("samples", info.samples());
        json.put("seconds", info.seconds());
        json.put("rms_uv", rms);
        List<Map<String, Object>> events = new ArrayList<>();
        for (Event event : info.events()) {
            events.add(timed(event.onsetSeconds(), event.durationSeconds(), "text", event.text()));
        }
        json.put("events", events);
        List<Map<String, Object>> gaps = new ArrayList<>();
        for (Gap gap : info.gaps()) {
            gaps.add(timed(
                    gap.span().start() / info.rateHz(), gap.span().length() / info.rateHz(), "reason", gap.reason()));
        }
        json.put("gaps", gaps);
        json.put("simulated", info.origin().simulated());
        json.put("start", Objects.toString(info.origin().start(), null));
        json.put("reference", info.origin().reference());
        json.put("warnings", info.warnings());
        return json;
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
                    shown ? String.format(Locale.ROOT, "%10.2f %s", deviations[i], unit) : "");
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

    private static Map<String, Object> timed(double onsetSeconds, double durationSeconds, String key, String text) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("onset_s", Math.rint(onsetSeconds * 1e9) / 1e9);
        entry.put("duration_s", durationSeconds);
        entry.put(key, text);
        return entry;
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
        return BigDecimal.valueOf(number)
                .round(new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }
}
