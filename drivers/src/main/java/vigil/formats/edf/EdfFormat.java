package vigil.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import vigil.dsp.Progress;
import vigil.dsp.signal.ChannelKind;
import vigil.dsp.signal.Event;
import vigil.dsp.signal.Gap;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.io.AtomicFile;
import vigil.formats.io.FileBytes;
import vigil.formats.reading.Companions;
import vigil.formats.reading.FileRecording;
import vigil.formats.reading.Format;
import vigil.formats.reading.Gaps;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.TransferDamage;
import vigil.formats.reading.Triggers;
import vigil.formats.writing.Export;
import vigil.formats.writing.WritableFormat;

/** Reads EDF, EDF+C, EDF+D, BDF and BDF+, and writes EDF+ and BDF+. */
public final class EdfFormat implements Format, WritableFormat {
    private static final Set<String> ENDINGS = Set.of("edf", "bdf", "rec");

    @Override
    public List<String> names() {
        return List.of("BDF", "EDF");
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, EdfHeader.BLOCK_BYTES), ISO_8859_1);
        return start.startsWith("BIOSEMI", 1)
                || (start.replace('\0', ' ').startsWith("0       ") && start.indexOf('\n') < 0)
                || start.startsWith("EDF+", 192);
    }

    @Override
    public boolean claimsInSearch(Path file, byte[] head) {
        return ENDINGS.contains(Companions.extension(file)) || Format.super.claimsInSearch(file, head);
    }

    @Override
    public RecordingSource open(Reading reading) throws IOException {
        FileBytes file = FileBytes.open(reading.file());
        return file.keepFor(() -> open(file, reading));
    }

    @Override
    public List<String> write(RecordingSource source, Export export, Progress progress) throws IOException {
        EdfWriter writer = EdfWriter.valueOf(export.format().toUpperCase(Locale.ROOT));
        String subject = Objects.requireNonNullElse(export.about().subject(), "");
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(export.out(), out -> warnings.addAll(writer.write(source, subject, out, progress)));
        return warnings;
    }

    private static RecordingSource open(FileBytes file, Reading reading) {
        EdfHeader header = EdfHeader.read(file, reading);
        EdfChannels set = EdfChannels.of(header, reading);
        double claimedBytes =
                header.claimedRecords() >= 0 ? header.claimedRecords() * header.recordBytes() : Double.NaN;
        TransferDamage.check(file, header.dataStart(), file.size() - header.dataStart() - claimedBytes, reading);
        long records = header.countRecords(file, reading);
        double rateHz = reading.rateHz(set.rowsPerRecord() / header.recordSeconds());
        Annotations annotations = new Annotations(file, header, reading);
        RecordTimes times = RecordTimes.read(header, annotations, records, set.rowsPerRecord(), rateHz, reading);
        Timeline timeline = times.timeline();
        Limits.checkSeconds(reading, timeline.samples() / rateHz);
        EdfRows rows = new EdfRows(file, header, set, records);

        List<Event> events = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>(timeline.pauses());
        long samples = timeline.samples();
        for (Event stamped : annotations.events()) {
            Event event =
                    new Event(stamped.onsetSeconds() - times.firstSeconds(), stamped.durationSeconds(), stamped.text());
            Gap gap = Marks.gap(event, rateHz).orElse(null);
            if (gap == null) {
                events.add(event);
            } else if (gap.reason().equals(Marks.PADDING)
                    && gap.span().end() == samples
                    && gap.span().start() > 0) {
                samples = gap.span().start();
            } else {
                gaps.add(gap);
            }
        }
        events = Triggers.joined(events, triggers(set, rows, timeline, rateHz, reading), rateHz);

        List<String> resampled = set.resampled();
        if (!resampled.isEmpty()) {
            reading.warn("The file mixes sampling rates. Brought to the EEG's " + (float) rateHz + " Hz: "
                    + Reading.some(resampled) + ".");
        }
        LocalDateTime start = header.start() == null
                ? null
                : header.start().plus(Math.round(times.firstSeconds() * 1e6), ChronoUnit.MICROS);
        Origin origin = Marks.origin(header.recordingField(), set.reference(), start);
        RecordingInfo info = new RecordingInfo(
                set.channels(), rateHz, samples, events, Gaps.merged(gaps, samples), origin, reading.warnings());
        return resampled.isEmpty() ? new EdfCounts(info, timeline, rows) : new FileRecording(info, timeline, rows);
    }

    private static List<Event> triggers(
            EdfChannels set, EdfRows rows, Timeline timeline, double rateHz, Reading reading) {
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < set.channels().size(); i++) {
            if (set.channels().get(i).kind() == ChannelKind.TRIGGER
                    && Marks.kind(set.signals().get(i).transducer()) == null) {
                double rowsPerSample =
                        (double) set.rowsPerRecord() / set.signals().get(i).samplesPerRecord();
                events.addAll(rows.triggers(i).events(reading, sample -> {
                    double row = sample * rowsPerSample;
                    return (timeline.sampleOf((long) row) + row % 1) / rateHz;
                }));
            }
        }
        return events;
    }
}
