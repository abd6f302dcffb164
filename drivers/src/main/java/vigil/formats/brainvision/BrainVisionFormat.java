package vigil.formats.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vigil.dsp.signal.Origin;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.channels.ChannelSet;
import vigil.formats.channels.Declared;
import vigil.formats.frames.FrameRecording;
import vigil.formats.frames.Frames;
import vigil.formats.reading.Companions;
import vigil.formats.reading.Format;
import vigil.formats.reading.Limits;
import vigil.formats.reading.Reading;
import vigil.formats.reading.Timeline;
import vigil.formats.reading.WrongFiles;
import vigil.formats.text.TextFiles;

/** Reads a BrainVision recording, named by any of its three files. */
public final class BrainVisionFormat implements Format {
    private static final String COMMON = "Common Infos";
    private static final Pattern SIGNATURE =
            Pattern.compile("(?i)Data ?Exchange Header File|Brain ?Vision[^\\n]{0,40}Header File");
    private static final Set<String> COMPANIONS = Set.of("eeg", "dat", "seg", "vmrk");

    @Override
    public List<String> names() {
        return List.of("BrainVision");
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return (SIGNATURE.matcher(TextFiles.decode(head)).find()
                        || headerOf(file).isPresent())
                && !WrongFiles.isKnown(head);
    }

    @Override
    public Optional<Path> headerOf(Path file) {
        return COMPANIONS.contains(Companions.extension(file)) ? Companions.beside(file, "vhdr") : Optional.empty();
    }

    @Override
    public boolean claimsInSearch(Path file, byte[] head) {
        return Companions.extension(file).equals("vhdr");
    }

    @Override
    public RecordingSource open(Reading reading) throws IOException {
        Path path = headerOf(reading.file()).orElse(reading.file());
        Sections header = new Sections(path, reading);
        if (header.text(COMMON, "DataType").toUpperCase(Locale.ROOT).matches(".*(FREQUENCY|COMPLEX).*")) {
            throw reading.refusal("it holds spectra, not an EEG recording.");
        }
        ChannelSet set = channels(header, reading);
        double rateHz = reading.rateHz(1e6 / Sections.number(header.text(COMMON, "SamplingInterval")));
        String dataName = header.text(COMMON, "DataFile");
        Path data = Companions.find(reading, path, dataName, "eeg", "dat", "seg")
                .orElseThrow(
                        () -> reading.refusal("its data file " + dataName + " is missing. Put it in the same folder."));
        Frames frames = DataFile.open(data, header, set.channels().size(), reading);
        return frames.file().keepFor(() -> {
            Markers markers = markers(path, header.text(COMMON, "MarkerFile"), frames.rows(), rateHz, reading);
            Origin origin = new Origin(false, null, set.reference(), markers.start());
            return new FrameRecording(frames, set, rateHz, markers.timeline(), markers.events(), origin).open(reading);
        });
    }

    private static Markers markers(Path header, String name, long rows, double rateHz, Reading reading)
            throws IOException {
        Optional<Path> file = Companions.find(reading, header, name, "vmrk");
        if (file.isPresent() && Files.size(file.get()) > 0) {
            return Markers.read(new Sections(file.get(), reading), rows, rateHz, reading);
        } else if (!name.isEmpty()) {
            reading.warn("The marker file " + name + " is missing or empty, so there are no events.");
        }
        return new Markers(List.of(), Timeline.unbroken(rows), null);
    }

    private static ChannelSet channels(Sections header, Reading reading) {
        double count = Sections.number(header.text(COMMON, "NumberOfChannels"));
        Limits.checkChannels(reading, (long) count);
        if (!header.text("Channel Infos", "Ch" + ((int) count + 1)).isEmpty()) {
            throw reading.refusal("its header lists more channels than its NumberOfChannels, " + (int) count + ".");
        }
        List<Declared> declared = new ArrayList<>();
        double[] resolutions = new double[(int) count];
        for (int i = 0; i < resolutions.length; i++) {
            String entry = header.text("Channel Infos", "Ch" + (i + 1));
            // A decimal comma splits the resolution in two: Fp1,,0,5,µV.
            String repaired = entry.replaceFirst("^([^,]*,[^,]*,\\d+),(\\d+)(?=,|$)", "$1.$2");
            if (!repaired.equals(entry)) {
                reading.warn("The header writes numbers with decimal commas, which were read as points.");
            }
            List<String> fields = Sections.fields(repaired, 4);
            resolutions[i] = fields.get(2).isEmpty() ? 1 : Sections.number(fields.get(2));
            if (entry.isEmpty() || !(Math.abs(resolutions[i]) > 0)) {
                throw reading.refusal(
                        "its header has no usable entry for channel " + (i + 1) + " of " + (int) count + ".");
            }
            declared.add(new Declared(fields.get(0), fields.get(3)));
        }
        ChannelSet set = ChannelSet.of(declared, ChannelSet.UnitRule.FREE_TEXT, reading);
        double[] scales = IntStream.range(0, resolutions.length)
                .mapToDouble(i -> resolutions[i] * set.scales()[i])
                .toArray();
        return new ChannelSet(set.channels(), scales, set.reference());
    }
}
