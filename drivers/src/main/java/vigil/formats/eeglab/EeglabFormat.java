package vigil.formats.eeglab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.channels.ChannelSet;
import vigil.formats.channels.Declared;
import vigil.formats.frames.FrameRecording;
import vigil.formats.frames.Frames;
import vigil.formats.io.FileBytes;
import vigil.formats.io.Spool;
import vigil.formats.reading.Companions;
import vigil.formats.reading.Format;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.TransferDamage;

/** Reads an EEGLAB {@code .set}, with its samples inside or in an {@code .fdt} beside it. Values are microvolts. */
public final class EeglabFormat implements Format {
    @Override
    public List<String> names() {
        return List.of("EEGLAB");
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return new String(head, ISO_8859_1).matches("(?s)MATLAB \\d\\.\\d MAT-file.*")
                || headerOf(file).isPresent();
    }

    @Override
    public Optional<Path> headerOf(Path file) {
        return Companions.extension(file).equals("fdt") ? Companions.beside(file, "set") : Optional.empty();
    }

    /** Most {@code .mat} files beside recordings hold something else. */
    @Override
    public boolean claimsInSearch(Path file, byte[] head) {
        String ending = Companions.extension(file);
        return ending.equals("set") || (!ending.equals("mat") && Format.super.claimsInSearch(file, head));
    }

    @Override
    public RecordingSource open(Reading reading) throws IOException {
        Path path = headerOf(reading.file()).orElse(reading.file());
        try (Spool spool = new Spool()) {
            MatFile set = MatFile.read(path, spool, reading);
            if (set.field("srate").equals(MatValue.EMPTY) && set.field("nbchan").equals(MatValue.EMPTY)) {
                throw reading.refusal("it is a MATLAB file, but not an EEGLAB data set.");
            }
            double rateHz = reading.rateHz(set.field("srate").number());
            int count = set.spooledChannels() > 0
                    ? set.spooledChannels()
                    : (int) set.field("nbchan").number();
            Limits.checkChannels(reading, count);
            ChannelSet channels =
                    ChannelSet.of(declared(set, count, reading), ChannelSet.UnitRule.MICROVOLTS_IF_BLANK, reading);
            FileBytes data = set.spooledChannels() > 0 ? spool.finish() : dataFile(path, set, reading);
            return data.keepFor(() -> {
                Frames frames = Frames.ofFloats(data, count);
                checkLength(set, frames, reading);
                String stated = set.field("ref").text();
                String reference = stated.isEmpty() || stated.equals("common") ? channels.reference() : stated;
                Origin origin = new Origin(false, null, reference, null);
                Timeline timeline = Timeline.unbroken(frames.rows());
                return new FrameRecording(frames, channels, rateHz, timeline, events(set, rateHz, reading), origin)
                        .open(reading);
            });
        }
    }

    private static FileBytes dataFile(Path path, MatFile set, Reading reading) throws IOException {
        String name = set.field("data").text();
        if (name.toLowerCase(Locale.ROOT).endsWith(".dat")) {
            throw reading.refusal(
                    "its samples are in the transposed .dat file of early EEGLAB. Save the data set again.");
        }
        Path data = Companions.find(reading, path, name, "fdt")
                .orElseThrow(() -> reading.refusal(
                        name.isEmpty()
                                ? "it holds no samples."
                                : "its data file " + name + " is missing. Put it in the same folder."));
        return Companions.openData(reading, data);
    }

    private static void checkLength(MatFile set, Frames frames, Reading reading) {
        double trials = set.field("trials").number() > 1 ? set.field("trials").number() : 1;
        double claimed = set.field("pnts").number() * trials;
        double surplus = frames.file().size() - claimed * frames.channels() * Float.BYTES;
        if (set.spooledChannels() == 0) {
            TransferDamage.check(frames.file(), 0, surplus, reading);
        }
        if (surplus != 0) {
            reading.warn("The data set claims " + (long) claimed + " samples; the " + frames.rows()
                    + " that it holds were read.");
        }
        if (trials > 1) {
            reading.warn("The data set's " + (long) trials
                    + " epochs were joined end to end; the signal jumps between them.");
        }
    }

    private static List<Declared> declared(MatFile set, int count, Reading reading) {
        List<Map<String, MatValue>> locations = set.field("chanlocs").elements();
        if (!locations.isEmpty() && locations.size() != count) {
            throw reading.refusal("it has " + locations.size() + " labels for " + count + " channels.");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> locations.isEmpty() ? Map.<String, MatValue>of() : locations.get(i))
                .map(location -> new Declared(
                        MatValue.field(location, "labels").asText(),
                        "",
                        kind(MatValue.field(location, "type").text())))
                .toList();
    }

    /** Importers call every channel EEG, so that type leaves the decision to the label. */
    private static @Nullable ChannelKind kind(String type) {
        return switch (type.toUpperCase(Locale.ROOT)) {
            case "EOG", "HEOG", "VEOG" -> ChannelKind.EOG;
            case "ECG", "EKG" -> ChannelKind.ECG;
            case "EMG" -> ChannelKind.EMG;
            case "TRIG", "STIM" -> ChannelKind.TRIGGER;
            case "MISC", "RESP", "GSR" -> ChannelKind.OTHER;
            default -> null;
        };
    }

    private static List<Event> events(MatFile set, double rateHz, Reading reading) {
        List<Event> events = new ArrayList<>();
        for (Map<String, MatValue> event : set.field("event").elements()) {
            double latency = MatValue.field(event, "latency").number();
            double duration = MatValue.field(event, "duration").number();
            String type = MatValue.field(event, "type").asText();
            // A boundary's duration is that of the data which was cut out.
            boolean boundary = type.equals("boundary");
            if (!(Math.abs(latency) < 1e15)) {
                reading.warn("Some events have no latency and were left out.");
                continue;
            } else if (boundary && latency > 1) {
                reading.warn("Data was cut out of this data set; the signal may jump at each boundary event.");
            }
            events.add(new Event(
                    (latency - 1) / rateHz,
                    duration > 1 && duration < 1e15 && !boundary ? duration / rateHz : 0,
                    type));
        }
        return events;
    }
}
