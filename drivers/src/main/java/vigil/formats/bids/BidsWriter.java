package vigil.formats.bids;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vigil.dsp.Progress;
import vigil.dsp.signal.RecordingInfo;
import vigil.dsp.signal.RecordingSource;
import vigil.formats.edf.EdfWriter;
import vigil.formats.io.AtomicFile;
import vigil.formats.text.TextFiles;

/** Adds a recording, as BDF+, to a new or existing data set. Files that describe the whole set are kept. */
public record BidsWriter(Path dataSet, BidsName name) {
    private static final String DESCRIPTION = "dataset_description.json";
    private static final String README = """
            EEG recordings exported by Vigil, for research. Participants are known by a study code only.

            Time without signal is filled with a constant and listed among the events as BAD_ACQ_SKIP. A recording whose
            TaskDescription says so is synthetic and comes from no person.
            """;

    public Path dataFile() {
        return name.file(dataSet, "eeg.bdf");
    }

    /** False for a file, and for a folder that holds other things than a data set. */
    public boolean hasRoom() throws IOException {
        if (!Files.isDirectory(dataSet)) {
            return !Files.exists(dataSet);
        }
        try (Stream<Path> entries = Files.list(dataSet)) {
            return Files.exists(dataSet.resolve(DESCRIPTION))
                    || entries.allMatch(
                            entry -> String.valueOf(entry.getFileName()).matches("sub-.*|\\..*"));
        }
    }

    /** Returns warnings. The processing is a sentence on what was done to the signal, or empty. */
    public List<String> write(RecordingSource source, String processing, Progress progress) throws IOException {
        RecordingInfo info = source.info();
        List<String> warnings = new ArrayList<>();
        // The long step comes first, so that no description is left of a recording that is not there.
        AtomicFile.write(
                dataFile(), out -> warnings.addAll(EdfWriter.BDF.write(source, name.subject(), out, progress)));
        AtomicFile.writeText(name.file(dataSet, "eeg.json"), Sidecars.recording(info, name.task(), processing));
        AtomicFile.writeText(name.file(dataSet, "channels.tsv"), Sidecars.channels(info));
        if (info.events().isEmpty() && info.gaps().isEmpty()) {
            Files.deleteIfExists(name.file(dataSet, "events.tsv"));
        } else {
            AtomicFile.writeText(name.file(dataSet, "events.tsv"), Sidecars.events(info));
        }
        addParticipant();
        if (!Files.exists(dataSet.resolve(DESCRIPTION))) {
            AtomicFile.writeText(
                    dataSet.resolve(DESCRIPTION), description(info.origin().simulated()));
            if (!Files.exists(dataSet.resolve("README"))) {
                AtomicFile.writeText(dataSet.resolve("README"), README);
            }
        }
        return warnings;
    }

    private void addParticipant() throws IOException {
        Path file = dataSet.resolve("participants.tsv");
        String table =
                Files.exists(file) ? TextFiles.decode(Files.readAllBytes(file)).stripTrailing() : "";
        table = table.isEmpty() ? "participant_id" : table;
        if (table.lines().noneMatch(line -> (line + "\t").startsWith(name.participant() + "\t"))) {
            int otherColumns = table.lines().findFirst().orElseThrow().split("\t", -1).length - 1;
            AtomicFile.writeText(
                    file, table + "\n" + name.participant() + ("\t" + Sidecars.UNKNOWN).repeat(otherColumns) + "\n");
        }
    }

    private static String description(boolean simulated) throws IOException {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("Name", simulated ? "EEG exported by Vigil, with SIMULATED recordings" : "EEG exported by Vigil");
        json.put("BIDSVersion", "1.8.0");
        json.put("DatasetType", "raw");
        json.put("GeneratedBy", List.of(Map.of("Name", "Vigil")));
        return Sidecars.json(json);
    }
}
